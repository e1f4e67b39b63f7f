package org.solrclir.internal.formats.glossary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the reader left out, and what it may have misread. Its size is bounded. */
public final class Report {
  private static final int MAX_MESSAGE_LENGTH = 400;

  /** A message about a line of a file, or a row of a sheet. */
  public record Remark(String source, long line, String message) {
    @Override
    public String toString() {
      return source + ", line " + line + ": " + message;
    }
  }

  /** Counts remarks, and keeps the first ones. */
  public static final class Remarks {
    private final List<Remark> first = new ArrayList<>();
    private final int limit;
    private int count;

    private Remarks(int limit) {
      this.limit = limit;
    }

    void add(String source, long line, String message) {
      if (count++ < limit) {
        boolean fits = message.length() <= MAX_MESSAGE_LENGTH;
        first.add(
            new Remark(
                source, line, fits ? message : message.substring(0, MAX_MESSAGE_LENGTH) + "…"));
      }
    }

    /** The number of remarks, kept or not. */
    public int count() {
      return count;
    }

    /** The remarks that were kept. */
    public List<Remark> first() {
      return Collections.unmodifiableList(first);
    }

    private Stream<String> lines(String label) {
      return Stream.concat(
          first.stream().map(remark -> label + remark),
          count > limit ? Stream.of(label + (count - limit) + " more") : Stream.empty());
    }
  }

  private final Remarks skipped = new Remarks(1000);
  private final Remarks warnings = new Remarks(100);
  private int passedOver;

  Report() {}

  /** The bad rows that were left out. */
  public Remarks skipped() {
    return skipped;
  }

  /** What was ambiguous, and the first row to be passed over for each reason. */
  public Remarks warnings() {
    return warnings;
  }

  /** The number of rows that are not faulty, but hold no pair of Chinese and English. */
  public int passedOver() {
    return passedOver;
  }

  void passOver() {
    passedOver++;
  }

  /** The remark that best explains why a file gave no row. */
  public Optional<String> firstRemark() {
    return Stream.concat(skipped.first.stream(), warnings.first.stream())
        .findFirst()
        .map(Remark::toString);
  }

  /** The report as lines for a terminal or a log. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    skipped.lines("skipped: ").forEach(lines::add);
    warnings.lines("warning: ").forEach(lines::add);
    if (passedOver > 0) {
      lines.add("rows passed over: " + passedOver);
    }
    return lines;
  }
}
