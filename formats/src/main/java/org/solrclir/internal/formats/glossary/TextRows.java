package org.solrclir.internal.formats.glossary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.solrclir.internal.text.Rows;
import org.solrclir.text.InputException;

/** Cuts text into rows as {@link Rows} does, but goes on after a line that is wrongly quoted. */
final class TextRows {
  static final String MISQUOTED = "a quotation mark is unclosed or misplaced";

  /** After each wrongly quoted line, a new parser has to start. */
  private static final int MAX_MISQUOTED_LINES = 10_000;

  /** The most text that is read again, after quotation marks that turned out to be unclosed. */
  private static final int MAX_REREAD_CHARS = 64 * RowReader.MAX_CHARS;

  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n?|\\n|$)");
  private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=.\"?\\R");

  /** Takes a line with its number. */
  @FunctionalInterface
  interface LineVisitor {
    void visit(long number, String line) throws InputException;
  }

  private TextRows() {}

  /** Visits the lines that are neither blank nor comments. */
  static void lines(String text, String source, LineVisitor visitor) throws InputException {
    refuseLongLines(text, source);
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = String.join("", Rows.Row.of(++number, List.of(lines.next())).cells());
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("```")) {
        visitor.visit(number, line);
      }
    }
  }

  /** A line is cut into cells or terms all at once, and each of those takes memory. */
  private static void refuseLongLines(String text, String source) throws InputException {
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      if (lines.next().length() > RowReader.MAX_CHARS) {
        throw new InputException(
            source, number, "the limit is " + RowReader.MAX_CHARS + " characters in a line");
      }
    }
  }

  static void read(String text, Entries entries, Table table) throws IOException {
    refuseLongLines(text, entries.source());
    CSVFormat format =
        new Rows(new BufferedReader(new StringReader(text)), entries.source()).format();
    CSVFormat lenient = format.builder().setTrailingData(true).get();
    Matcher lines = LINE.matcher(text);
    long done = 0;
    if (SEPARATOR_HINT.matcher(text).lookingAt() && lines.find()) {
      done++;
    }
    long reread = 0;
    for (int misquoted = 1; ; misquoted++) {
      RowReader rest = new RowReader(text, done == 0 ? 0 : lines.end());
      long faulty = readUntilFault(format.parse(rest), rest, done, table);
      if (faulty == 0) {
        table.end();
        return;
      }
      reread += rest.unfinished();
      if (misquoted > MAX_MISQUOTED_LINES || reread > MAX_REREAD_CHARS) {
        throw new InputException(
            entries.source(),
            faulty,
            MISQUOTED + ", as in too many lines before; save the file as CSV again");
      }
      while (done < faulty && lines.find()) {
        done++;
      }
      try {
        table.visitMisquoted(
            row(faulty, lenient.parse(new StringReader(lines.group(1))).iterator().next()));
      } catch (UncheckedIOException e) {
        entries.bad(faulty, MISQUOTED);
      }
    }
  }

  /** The line of the first row that cannot be parsed, or 0 if there is none. */
  private static long readUntilFault(CSVParser parser, RowReader text, long before, Table table)
      throws InputException {
    long line = before + 1;
    try {
      for (CSVRecord record : parser) {
        text.endRow();
        Rows.Row row = row(line, record);
        if (!row.isEmpty()) {
          table.visit(row, record.size() > 1);
        }
        line = before + parser.getCurrentLineNumber() + 1;
      }
      return 0;
    } catch (UncheckedIOException e) {
      return line;
    }
  }

  private static Rows.Row row(long line, CSVRecord record) {
    List<String> cells = Arrays.asList(record.values());
    return Rows.Row.of(line, cells.subList(0, Math.min(cells.size(), Sample.MAX_COLUMNS)));
  }
}
