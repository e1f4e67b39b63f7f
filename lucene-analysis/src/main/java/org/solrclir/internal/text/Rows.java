package org.solrclir.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.solrclir.text.InputException;

/**
 * The rows of a table saved as text, with tabs, commas, semicolons or bars between its cells. Empty
 * rows are skipped, and cells are trimmed.
 */
public final class Rows {
  private static final String SEPARATORS = "\t,;|，";
  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_LINES = 50;
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");
  private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=(.)\"?\\R");

  /** Around a table that was copied from a Markdown page. */
  private static final Pattern FENCE = Pattern.compile("```\\w*");

  /** A row, and the line that it starts on. */
  public record Row(long line, List<String> cells) {
    /** The row of these cells, trimmed, and without the empty ones at its end. */
    public static Row of(long line, List<String> raw) {
      List<String> cells = new ArrayList<>(raw.stream().map(Rows::trim).toList());
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      return new Row(line, cells);
    }

    /** Whether the row has nothing to read. */
    public boolean isEmpty() {
      return cells.isEmpty() || (cells.size() == 1 && FENCE.matcher(cells.get(0)).matches());
    }

    /** The cell in this column, counted from 0; empty if the row has none. */
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final BufferedReader in;
  private final String source;
  private final char separator;
  private final boolean quoting;
  private long line;

  /**
   * Reads from {@code in}, which stays the caller's to close.
   *
   * @param source the name of the input in error messages
   */
  public Rows(BufferedReader in, String source) throws IOException {
    this.in = in;
    this.source = source;
    char[] head = new char[SAMPLE_CHARS];
    in.mark(head.length + 1);
    int length = 0;
    for (int n; length < head.length && (n = in.read(head, length, head.length - length)) > 0; ) {
      length += n;
    }
    in.reset();
    String sample = new String(head, 0, length);
    Matcher hint = SEPARATOR_HINT.matcher(sample);
    if (hint.lookingAt()) {
      separator = hint.group(1).charAt(0);
      in.readLine();
      line++;
    } else {
      separator = likeliestSeparator(sample);
    }
    quoting = separator != '\t' || quotesWholeCells(sample);
  }

  /** The separator found on the most lines; a tab, which is rare in text, needs only half. */
  private static char likeliestSeparator(String sample) {
    String cells = QUOTED.matcher(sample).replaceAll("q");
    List<String> lines =
        (cells.indexOf('\t') < 0 ? cells : sample)
            .lines()
            .filter(text -> !text.isBlank() && !text.startsWith("# "))
            .limit(SAMPLE_LINES)
            .toList();
    char best = '\t';
    double bestScore = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      Map<Long, Long> linesByCount =
          lines.stream()
              .map(text -> text.chars().filter(c -> c == candidate).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
      long found = linesByCount.values().stream().mapToLong(n -> n).sum();
      long regular = linesByCount.values().stream().mapToLong(n -> n).max().orElse(0);
      double score = (found + regular) * (candidate == '\t' ? 2 : 1);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Spreadsheets quote tab-separated cells; other programs leave quotation marks as text. */
  private static boolean quotesWholeCells(String sample) {
    Matcher opening = Pattern.compile("(?m)(?:^|\t)(\")").matcher(sample);
    Matcher quoted = QUOTED.matcher(sample);
    boolean any = false;
    for (int from = 0; opening.find(from); from = quoted.end()) {
      if (!quoted.region(opening.start(1), sample.length()).lookingAt()) {
        return any && sample.length() == SAMPLE_CHARS;
      }
      if (quoted.end() < sample.length() && "\t\r\n".indexOf(sample.charAt(quoted.end())) < 0) {
        return false;
      }
      any = true;
    }
    return any;
  }

  /** The separator and the quoting that were found. */
  public CSVFormat format() {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator)
        .setQuote(quoting ? Character.valueOf('"') : null)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .get();
  }

  /** Takes one row. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Row row) throws IOException;
  }

  /** Hands each row that is not empty to {@code visitor}, without its trailing empty cells. */
  public void forEach(Visitor visitor) throws IOException {
    CSVParser parser = format().parse(in);
    long start = line + 1;
    try {
      for (CSVRecord record : parser) {
        Row row = Row.of(start, record.toList());
        if (!row.isEmpty()) {
          visitor.visit(row);
        }
        start = line + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? new InputException(source, start, "a quotation mark is unclosed or misplaced")
          : e.getCause();
    }
  }

  private static String trim(String cell) {
    return TerminalColours.strip(cell).replace('\u00A0', ' ').replace("\uFEFF", "").strip();
  }
}
