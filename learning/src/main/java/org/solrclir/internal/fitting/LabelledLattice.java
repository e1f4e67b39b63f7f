package org.solrclir.internal.fitting;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.lexicon.Sense;

/**
 * The readings of a training query.
 *
 * @param rewards how much of the query each reading translates rightly, in atoms
 */
record LabelledLattice(QueryText query, List<Reading> readings, double[] rewards) {
  /** The reward for leaving a span untranslated, which is better than translating it wrongly. */
  private static final double UNTRANSLATED = 0.15;

  static LabelledLattice of(Lattice lattice, Predicate<String> inTwin) {
    List<Reading> readings = lattice.readings();
    double[] rewards =
        readings.stream()
            .mapToDouble(reading -> atoms(reading, lattice.query()) * rightness(reading, inTwin))
            .toArray();
    return new LabelledLattice(
        lattice.query(),
        readings.stream().map(reading -> reading.withSenses(List.of())).toList(),
        rewards);
  }

  private static long atoms(Reading reading, QueryText query) {
    return IntStream.range(reading.start(), reading.end())
        .filter(at -> query.isBoundary(at) && query.isWord(at))
        .count();
  }

  private static double rightness(Reading reading, Predicate<String> inTwin) {
    double right =
        reading.senses().stream()
            .filter(sense -> inTwin.test(sense.text()))
            .mapToDouble(Sense::weight)
            .sum();
    boolean translated =
        reading.kind() == Reading.Kind.WORD || reading.kind() == Reading.Kind.GUESS;
    return Math.max(Math.sqrt(Math.min(1, right)), translated ? 0 : UNTRANSLATED);
  }
}
