package org.solrclir.lexicon;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.text.CharacterFrequency;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Directions;
import org.solrclir.internal.text.Rows;
import org.solrclir.internal.text.TextDecoder;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/**
 * Reads and writes lexicon files: {@code chinese<TAB>english[<TAB>weight[<TAB>region]]}.
 *
 * <p>A first line such as {@code # clir-lexicon 1: chinese english weight region evidence} gives
 * the format's version and the columns. A spreadsheet's title and row of column names are
 * understood too, and so is {@code # } at the start of a comment.
 *
 * <p>Version 2 adds the column {@code only}, for {@link LexiconRow#onlyFrom}. It is read only under
 * that version's header, since earlier files may have a column of their own by that name.
 */
public final class LexiconFile {
  private static final int VERSION = 2;
  private static final Pattern HEADER = Pattern.compile("#\\s*clir-lexicon\\s+(\\d{1,9}):?(.*)");
  private static final List<String> COLUMNS =
      List.of("chinese", "english", "weight", "region", "evidence", "only");
  private static final List<Pattern> COLUMN_NAMES =
      Stream.of(
              "(chinese|zh|中文|汉语|漢語)([ _-]?(term|word|text|词|詞|术语|術語))?",
              "(english|en|英文|英语|英語)([ _-]?(term|word|text|词|詞|术语|術語))?",
              "weight|score|confidence|权重|權重",
              "region|地区|地區",
              "evidence",
              "only")
          .map(names -> Pattern.compile(names, Pattern.CASE_INSENSITIVE))
          .toList();
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

  /** Spreadsheets run a cell that starts with one of these, unless an apostrophe comes first. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\"#].*");

  private final String source;
  private final List<LexiconRow> rows = new ArrayList<>();
  private int[] columns = {0, 1, 2, 3, -1, -1};
  private int version = 1;
  private int width = 4;
  private Rows.Row title;

  private LexiconFile(String source) {
    this.source = source;
  }

  /**
   * Reads a file in UTF-8, UTF-16, GB18030, Big5 or Windows-1252.
   *
   * @throws InputException at the first bad row
   */
  public static List<LexiconRow> read(Path file) throws IOException {
    try (BufferedReader text = decoder().open(file)) {
      return read(text, file.toString());
    }
  }

  /**
   * Reads a stream in any of those encodings, and closes it.
   *
   * @param source the name of the input in error messages
   * @throws InputException at the first bad row
   */
  public static List<LexiconRow> read(InputStream bytes, String source) throws IOException {
    try (BufferedReader text = decoder().open(bytes, source)) {
      return read(text, source);
    }
  }

  /**
   * Reads text that is decoded already, and leaves it open.
   *
   * @param source the name of the input in error messages
   * @throws InputException at the first bad row
   */
  public static List<LexiconRow> read(BufferedReader text, String source) throws IOException {
    LexiconFile file = new LexiconFile(source);
    new Rows(text, source).forEach(file::accept);
    file.refuseUnexplainedTitle();
    return file.rows;
  }

  /** The bundled lexicon knows its characters' frequencies, though its public type hides that. */
  private static TextDecoder decoder() {
    return new TextDecoder((CharacterFrequency) Lexicon.bundled());
  }

  private void accept(Rows.Row row) throws InputException {
    Matcher header = HEADER.matcher(String.join(" ", row.cells()));
    if (header.matches()) {
      version = Integer.parseInt(header.group(1));
      if (version > VERSION) {
        throw new InputException(
            source, row.line(), "version " + header.group(1) + " needs a newer Solr CLIR");
      }
      nameColumns(List.of(header.group(2).strip().split("[\\s,]+")));
    } else if (isComment(row) || (rows.isEmpty() && nameColumns(row.cells()))) {
      title = null;
    } else if (rows.isEmpty() && row.cells().size() == 1) {
      // Chinese alone could be a title, or an entry that lacks its English.
      title = title == null && Characters.hasHan(row.cell(0)) ? row : title;
    } else {
      if (title != null && rows.isEmpty() && row.line() > title.line() + 1) {
        title = null;
      }
      refuseUnexplainedTitle();
      rows.add(parse(row));
    }
  }

  private void refuseUnexplainedTitle() throws InputException {
    if (title != null) {
      throw new InputException(
          source,
          title.line(),
          "'" + title.cell(0) + "' has no English term after a tab; start a title with '# '");
    }
  }

  private static boolean isComment(Rows.Row row) {
    String first = row.cell(0);
    return first.startsWith("#")
        && (row.cells().size() == 1 || first.startsWith("# ") || !Characters.hasHan(first));
  }

  /** Takes the columns from a row of their names, if that is what {@code names} is. */
  private boolean nameColumns(List<String> names) {
    int[] found = new int[COLUMNS.size()];
    Arrays.setAll(
        found,
        column ->
            IntStream.range(0, names.size())
                .filter(i -> COLUMN_NAMES.get(column).matcher(names.get(i)).matches())
                .findFirst()
                .orElse(-1));
    // A weight beside them shows that 中文 and "English" are an entry.
    boolean weighted = found[2] < 0 && names.size() > 2 && NUMBER.matcher(names.get(2)).matches();
    if (found[0] < 0 || found[1] < 0 || weighted) {
      return false;
    }
    columns = found;
    width = Integer.MAX_VALUE;
    return true;
  }

  private LexiconRow parse(Rows.Row row) throws InputException {
    try {
      if (row.cells().size() > width) {
        throw new IllegalArgumentException("more than " + width + " columns need a header");
      }
      String region = narrow(row.cell(columns[3]));
      return new LexiconRow(
          unescape(row.cell(columns[0])),
          unescape(row.cell(columns[1])),
          weight(narrow(row.cell(columns[2]))),
          region.isEmpty() ? Region.ANY : Region.of(region),
          unescape(row.cell(columns[4])),
          Directions.sources(version < 2 ? "" : narrow(row.cell(columns[5]))));
    } catch (IllegalArgumentException e) {
      throw new InputException(source, row.line(), e.getMessage());
    }
  }

  /** A Chinese input method types digits and letters in full width. */
  private static String narrow(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC);
  }

  private static double weight(String cell) {
    boolean percent = cell.endsWith("%");
    String number = (percent ? cell.substring(0, cell.length() - 1) : cell).strip();
    if (!cell.isEmpty() && !NUMBER.matcher(number).matches()) {
      throw new IllegalArgumentException("the weight '" + cell + "' is not a number");
    }
    return cell.isEmpty() ? 1 : Double.parseDouble(number.replace(',', '.')) / (percent ? 100 : 1);
  }

  /** Writes the header and the rows, in the earliest version that can hold them. */
  public static void write(Iterable<LexiconRow> rows, Appendable out) throws IOException {
    List<LexiconRow> all = new ArrayList<>();
    rows.forEach(all::add);
    boolean hasOnly = all.stream().anyMatch(row -> !row.onlyFrom().isEmpty());
    List<String> names = hasOnly ? COLUMNS : COLUMNS.subList(0, COLUMNS.indexOf("only"));
    out.append("# clir-lexicon " + (hasOnly ? 2 : 1) + ": " + String.join(" ", names) + "\n");
    for (LexiconRow row : all) {
      String line =
          String.join(
              "\t",
              escape(row.chinese()),
              escape(row.english()),
              BigDecimal.valueOf(row.weight()).stripTrailingZeros().toPlainString(),
              row.region() == Region.ANY ? "" : row.region().name(),
              escape(row.evidence()),
              Directions.code(row.onlyFrom()));
      out.append(line.stripTrailing()).append('\n');
    }
  }

  private static String escape(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  private static String unescape(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
