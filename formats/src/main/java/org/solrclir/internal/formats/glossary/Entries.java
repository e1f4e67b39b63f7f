package org.solrclir.internal.formats.glossary;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Collects the rows of one file or sheet, and reports on the others. */
final class Entries {
  static final String UNTRANSLATED = "no translation";
  static final String NO_PAIR = "no pair of Chinese and English";

  /** A file with more bad rows is being misread, and each costs more time than a good one. */
  static final int MAX_BAD_ROWS = 50_000;

  private final String source;
  private final OnError onError;
  private final List<LexiconRow> rows;
  private final Report report;
  private final Set<String> reasons = new LinkedHashSet<>();

  Entries(String source, OnError onError, List<LexiconRow> rows, Report report) {
    this.source = source;
    this.onError = onError;
    this.rows = rows;
    this.report = report;
  }

  String source() {
    return source;
  }

  Entries ofSheet(String name) {
    return new Entries(source + ", sheet '" + name + "'", onError, rows, report);
  }

  void add(long line, LexiconRow row) throws InputException {
    if (rows.size() == GlossaryReader.MAX_ROWS) {
      throw new InputException(source, line, "the limit is " + GlossaryReader.MAX_ROWS + " rows");
    }
    rows.add(row);
  }

  /** Adds a pair from a format that holds other text besides terms, or passes it over. */
  void addIfTerms(long line, String chinese, String english, double weight, Region region)
      throws InputException {
    if (chinese.isBlank() || english.isBlank()) {
      passOver(line, UNTRANSLATED);
    } else if (!Terms.isPair(chinese, english)) {
      passOver(line, NO_PAIR);
    } else if (Math.max(chinese.length(), english.length()) > LexiconRow.MAX_TERM_LENGTH) {
      passOver(line, "a text of more than " + LexiconRow.MAX_TERM_LENGTH + " characters");
    } else {
      add(line, new LexiconRow(chinese, english, weight, region, ""));
    }
  }

  void bad(long line, String cause) throws InputException {
    if (onError == OnError.FAIL) {
      throw new InputException(source, line, cause);
    }
    if (report.skipped().count() == MAX_BAD_ROWS) {
      throw new InputException(
          source,
          line,
          "the limit is "
              + MAX_BAD_ROWS
              + " bad rows; the first is "
              + report.skipped().first().get(0));
    }
    report.skipped().add(source, line, cause);
  }

  void warn(long line, String message) {
    report.warnings().add(source, line, message);
  }

  void passOver(long line, String reason) throws InputException {
    if (report.passedOver() == GlossaryReader.MAX_ROWS) {
      throw new InputException(
          source,
          line,
          "the limit is "
              + GlossaryReader.MAX_ROWS
              + " rows that are passed over; this one has "
              + reason);
    }
    report.passOver();
    if (reasons.add(reason)) {
      warn(line, "passed over, like any later row with " + reason);
    }
  }
}
