package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.lexicon.WordList;

/** Reads what needs no dictionary, so that every text has at least one path of readings. */
final class Literals {
  private static final double LATIN_COST = 9;

  /** Signs that hold a word together, as in {@code x86_64}, {@code node.js} or {@code I/O}. */
  private static final String JOINERS = "-_./'’&@";

  private Literals() {}

  static List<Reading> read(Source source) {
    List<Reading> readings = new ArrayList<>();
    for (int start = 0; start < source.length(); start = source.atomEnd(start)) {
      int end = source.atomEnd(start);
      if (source.isHan(start)) {
        readings.add(literal(source, start, end, WordList.UNKNOWN_COST));
      } else if (source.isAlphanumeric(start)) {
        readings.add(literal(source, start, end, LATIN_COST));
        while (source.isAlphanumeric(end + 1) && joins(source, end)) {
          end = source.atomEnd(end + 1);
        }
        if (end > source.atomEnd(start)) {
          readings.add(literal(source, start, end, LATIN_COST));
        }
      } else {
        readings.add(new Reading(start, end, Reading.Kind.SKIPPED, 0, List.of()));
      }
    }
    return readings;
  }

  private static boolean joins(Source source, int at) {
    boolean inNumber =
        ",:".indexOf(source.charAt(at)) >= 0
            && Character.isDigit(source.charAt(at - 1))
            && Character.isDigit(source.charAt(at + 1));
    return inNumber || JOINERS.indexOf(source.charAt(at)) >= 0;
  }

  private static Reading literal(Source source, int start, int end, double cost) {
    return new Reading(
        start, end, Reading.Kind.LITERAL, cost, List.of(source.itself(start, end, 1)));
  }
}
