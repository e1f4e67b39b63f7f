package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;

/**
 * The spans that could be Chinese people's full names. An index that lacks 张伟华 still has words that
 * sound a little like it, so a foreign name there must be likelier than a Chinese one.
 */
final class PossiblePeople {
  /** A surname and two characters of a given name, whether or not the index has them. */
  private static final double COST = 18;

  private static final int SHORTEST = 3;
  private static final int LONGEST = 4;

  private final List<Reading> people = new ArrayList<>();
  private final Lattice lattice;

  PossiblePeople(QueryText query, List<Reading> earlier) {
    for (int start = 0; start < query.length(); start++) {
      for (int end = start + SHORTEST; end <= Math.min(query.length(), start + LONGEST); end++) {
        Reading person =
            new Reading(start, end, Reading.Kind.GUESS, query.cost().plus(COST), List.of());
        if (RomanizedNames.isPerson(query, start, end)
            && earlier.stream()
                .noneMatch(r -> r.kind() == Reading.Kind.SKIPPED && r.overlap(person) > 0)) {
          people.add(person);
        }
      }
    }
    lattice = new Lattice(query, Stream.concat(earlier.stream(), people.stream()).toList());
  }

  /** Whether a foreign name overlaps one of them, and is no likelier than the other readings. */
  boolean outweigh(Reading foreign) {
    return people.stream().anyMatch(person -> person.overlap(foreign) > 0)
        && lattice.probability(foreign) < 1;
  }
}
