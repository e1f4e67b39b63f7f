package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.weights.CostFeature;

/** Reads what needs no dictionary, so that every text has at least one path of readings. */
public final class Literals {

  /** Signs that hold a word together, as in {@code x86_64}, {@code node.js} or {@code I/O}. */
  private static final String JOINERS = "-_./'’&@";

  private Literals() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < query.length(); start = query.atomEnd(start)) {
      int end = query.atomEnd(start);
      if (query.isAlphanumeric(start)) {
        readings.add(literal(query, start, end, CostFeature.LATIN_LITERAL));
        while (query.isAlphanumeric(end + 1) && joins(query, end)) {
          end = query.atomEnd(end + 1);
        }
        if (end > query.atomEnd(start)) {
          readings.add(literal(query, start, end, CostFeature.LATIN_LITERAL));
        }
      } else if (query.isWord(start)) {
        readings.add(literal(query, start, end, CostFeature.UNKNOWN_CHARACTER));
      } else {
        readings.add(new Reading(start, end, Reading.Kind.SKIPPED, query.cost(), List.of()));
      }
    }
    return readings;
  }

  private static boolean joins(QueryText query, int at) {
    boolean inNumber =
        ",:".indexOf(query.charAt(at)) >= 0
            && Character.isDigit(query.charAt(at - 1))
            && Character.isDigit(query.charAt(at + 1));
    return inNumber || JOINERS.indexOf(query.charAt(at)) >= 0;
  }

  private static Reading literal(QueryText query, int start, int end, CostFeature feature) {
    return new Reading(
        start,
        end,
        Reading.Kind.LITERAL,
        query.cost().plus(feature),
        List.of(query.itself(start, end, 1)));
  }
}
