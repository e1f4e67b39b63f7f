package org.solrclir.internal.formats.glossary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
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

  private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n?|\\n|$)");
  private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=.\"?\\R");

  /** Takes a line with its number. */
  @FunctionalInterface
  interface LineVisitor {
    void visit(long number, String line) throws InputException;
  }

  private TextRows() {}

  /** Visits the lines that are neither blank nor comments. */
  static void lines(String text, LineVisitor visitor) throws InputException {
    long number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = String.join("", Rows.Row.of(++number, List.of(lines.next())).cells());
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("```")) {
        visitor.visit(number, line);
      }
    }
  }

  static void read(String text, Entries entries, Table table) throws IOException {
    CSVFormat format =
        new Rows(new BufferedReader(new StringReader(text)), entries.source()).format();
    CSVFormat lenient = format.builder().setTrailingData(true).get();
    Matcher lines = LINE.matcher(text);
    long done = 0;
    if (SEPARATOR_HINT.matcher(text).lookingAt() && lines.find()) {
      done++;
    }
    while (true) {
      StringReader rest = new StringReader(text);
      rest.skip(done == 0 ? 0 : lines.end());
      long faulty = readUntilFault(format.parse(rest), done, table);
      if (faulty == 0) {
        table.end();
        return;
      }
      while (done < faulty && lines.find()) {
        done++;
      }
      try {
        table.visitMisquoted(
            Rows.Row.of(
                faulty,
                lenient.parse(new StringReader(lines.group(1))).iterator().next().toList()));
      } catch (UncheckedIOException e) {
        entries.bad(faulty, MISQUOTED);
      }
    }
  }

  /** The line of the first row that cannot be parsed, or 0 if there is none. */
  private static long readUntilFault(CSVParser parser, long before, Table table)
      throws InputException {
    long line = before + 1;
    try {
      for (CSVRecord record : parser) {
        Rows.Row row = Rows.Row.of(line, record.toList());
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
}
