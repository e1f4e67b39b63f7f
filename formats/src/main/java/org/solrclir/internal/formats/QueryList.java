package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.text.Rows;
import org.solrclir.internal.text.TerminalColours;
import org.solrclir.text.InputException;

/**
 * Reads a list of queries: one a line, the output of {@code uniq -c}, a table with a header, or
 * rows of a query and a count, or of an id and a query.
 */
final class QueryList {
  private static final Pattern QUERY =
      Pattern.compile(
          "(?i)((site )?search|top|user)?[ _-]?(quer(y|ies)|terms?|keywords?|phrase)([ _]text)?|q|search"
              + "|(搜索|搜尋|查询|查詢)(字?[词詞])?|(搜索|搜尋)?(关键|關鍵)[词詞字]");

  /** Names that are a query's column only if no other is. */
  private static final Pattern TOPIC = Pattern.compile("(?i)text|topic|question|title|问题|問題");

  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)((total|unique|number of|num|search|query|event)[ _-]?)*"
              + "(count|searches|freq(uency)?|volume|times|impressions)|n|total"
              + "|(搜索|搜尋|查询|查詢)?(次[数數]|[数數]?量)|[频頻][次率]");
  private static final Pattern ID = Pattern.compile("(?i)((q|query_|topic_)?id|编号|編號)");
  private static final Pattern WHOLE_NUMBER =
      Pattern.compile("(\\d{1,3}(?:[,.' ]\\d{3}){1,3}|\\d{1,12})(?:[.,]00?)?");
  private static final Pattern ID_VALUE = Pattern.compile("[!-~０-９]*[\\d０-９][!-~]*");
  private static final Pattern SEPARATOR = Pattern.compile("[\t,;|，]");
  private static final Pattern TWO_CELLS =
      Pattern.compile(
          "\\S\\s*\t\\s*\\S|[,;|，] *\"?[\\d０-９][\\d０-９,. ]*\"?[\\s,;]*$|^\"?\\w*\\d\"?[,;|]");
  private static final Pattern COUNTED_LINE = Pattern.compile(" {2,}(\\d{1,12}) (.*)");
  private static final Pattern NO_QUERY = Pattern.compile("(?s)[\\s\\p{Z},;]*|#( .*|-*)|```\\w*");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total|sum|[合总總][计計]");
  private static final int HEADER_LINES = 12;

  private final String source;
  private final ObjLongConsumer<String> queries;
  private final Consumer<String> warnings;
  private int queryColumn = -1;
  private int countColumn = -1;
  private long sum;
  private List<String> header = List.of();

  QueryList(String source, ObjLongConsumer<String> queries, Consumer<String> warnings) {
    this.source = source;
    this.queries = queries;
    this.warnings = warnings;
  }

  /** Reads the list, whose form is judged from its first lines. */
  void read(BufferedReader in, List<String> head) throws IOException {
    List<String> lines = head.stream().filter(NO_QUERY.asMatchPredicate().negate()).toList();
    if (lines.stream().limit(HEADER_LINES).anyMatch(QueryList::isHeader)) {
      new Rows(in, source).forEach(this::addUnderHeader);
    } else if (most(lines, TWO_CELLS)) {
      new Rows(in, source).forEach(this::addWithoutHeader);
    } else {
      readLines(in, lines.stream().limit(HEADER_LINES).allMatch(COUNTED_LINE.asMatchPredicate()));
    }
  }

  private static boolean most(List<String> lines, Pattern form) {
    return 2 * lines.stream().filter(form.asPredicate()).count() > lines.size();
  }

  private static boolean isHeader(String line) {
    return queryColumn(
            Arrays.stream(SEPARATOR.split(line))
                .map(cell -> cell.replaceAll("[\"\\p{Z}\uFEFF]", " ").strip())
                .toList())
        >= 0;
  }

  /** The column of queries, if the cells are a header of several columns, or else -1. */
  private static int queryColumn(List<String> cells) {
    if (cells.size() < 2 || column(cells, WHOLE_NUMBER) >= 0) {
      return -1;
    }
    int named = column(cells, QUERY);
    return named >= 0 ? named : column(cells, TOPIC);
  }

  private static int column(List<String> cells, Pattern name) {
    return IntStream.range(0, cells.size())
        .filter(i -> name.matcher(cells.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private void readLines(BufferedReader in, boolean counted) throws IOException {
    boolean atTop = true;
    for (String raw; (raw = in.readLine()) != null; ) {
      String line = TerminalColours.strip(raw);
      Matcher count = COUNTED_LINE.matcher(line);
      if (counted && count.matches()) {
        queries.accept(count.group(2), Long.parseLong(count.group(1)));
      } else if (!NO_QUERY.matcher(line).matches()) {
        if (!atTop || !QUERY.matcher(line.replace("\"", "").strip()).matches()) {
          queries.accept(line, 1);
        }
        atTop = false;
      }
    }
  }

  private void addUnderHeader(Rows.Row row) throws InputException {
    if (NO_QUERY.matcher(row.cell(0)).matches() && !row.cell(0).isEmpty()) {
      return;
    }
    if (queryColumn < 0) {
      // What stands above the header is a title.
      header = row.cells();
      queryColumn = queryColumn(header);
      countColumn = column(header, COUNT);
      if (queryColumn >= 0 && countColumn < 0 && column(header, ID) < 0) {
        warnings.accept(source + ": no column is named count, so each row is one search");
      }
    } else if (row.cells().size() > header.size()) {
      throw new InputException(source, row.line(), "the row has more cells than the header");
    } else if (!row.cells().equals(header) && !row.cell(queryColumn).isEmpty()) {
      add(row.cell(queryColumn), countColumn < 0 ? 1 : count(row, countColumn));
    }
  }

  private void addWithoutHeader(Rows.Row row) throws InputException {
    int size = row.cells().size();
    if (NO_QUERY.matcher(row.cell(0)).matches() || (size == 1 && queryColumn < 0)) {
      return;
    }
    if (queryColumn < 0 && size == 2) {
      if (number(row.cell(1)).matches()) {
        queryColumn = 0;
      } else if (ID_VALUE.matcher(row.cell(0)).matches()) {
        queryColumn = 1;
        warnings.accept(source + ": the first column is read as ids; a header can name it count");
      }
    }
    if (queryColumn < 0 || size != 2) {
      throw new InputException(
          source,
          row.line(),
          "expected a query and a count, or an id and a query; other columns need a header that"
              + " names query and count");
    }
    add(row.cell(queryColumn), queryColumn == 0 ? count(row, 1) : 1);
  }

  /** Adds a row of a table, unless it is the sum of those above it. */
  private void add(String query, long count) {
    if (count != sum || !TOTAL.matcher(query).matches()) {
      queries.accept(query, count);
      sum += count;
    }
  }

  private long count(Rows.Row row, int column) throws InputException {
    Matcher number = number(row.cell(column));
    if (!number.matches()) {
      throw new InputException(
          source, row.line(), "the count '" + row.cell(column) + "' is not a whole number");
    }
    return Long.parseLong(number.group(1).replaceAll("\\D", ""));
  }

  private static Matcher number(String cell) {
    return WHOLE_NUMBER.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC));
  }
}
