package org.solrclir.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/**
 * Reads a lexicon file row by row. The tokenizer's pin depends on what this reads, so a file's
 * meaning must never change.
 *
 * @param <T> the type of an entry
 */
public final class LexiconTable<T> {
  private static final int VERSION = 2;
  private static final Pattern HEADER = Pattern.compile("#\\s*clir-lexicon\\s+(\\d{1,9}):?(.*)");

  /** The columns of the latest version. */
  public static final List<String> COLUMNS =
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

  /** Makes an entry from a row's values, or throws {@link IllegalArgumentException}. */
  @FunctionalInterface
  public interface Entries<T> {
    T create(
        String chinese,
        String english,
        double weight,
        Region region,
        String evidence,
        Set<Language> onlyFrom);
  }

  private final String source;
  private final Entries<T> entries;
  private int[] columns = {0, 1, 2, 3, -1, -1};
  private int version = 1;
  private int width = 4;
  private boolean started;
  private Rows.Row title;

  /** A table whose error messages call it {@code source}. */
  public LexiconTable(String source, Entries<T> entries) {
    this.source = source;
    this.entries = entries;
  }

  /** Whether the row gives the format's version. */
  public static boolean isHeader(Rows.Row row) {
    return HEADER.matcher(String.join(" ", row.cells())).matches();
  }

  /** The entry in the next row, unless that is a header, a comment or a title. */
  public Optional<T> read(Rows.Row row) throws InputException {
    Matcher header = HEADER.matcher(String.join(" ", row.cells()));
    if (header.matches()) {
      version = Integer.parseInt(header.group(1));
      if (version > VERSION) {
        throw new InputException(
            source, row.line(), "version " + header.group(1) + " needs a newer Solr CLIR");
      }
      nameColumns(List.of(header.group(2).strip().split("[\\s,]+")));
    } else if (isComment(row) || (!started && nameColumns(row.cells()))) {
      title = null;
    } else if (!started && row.cells().size() == 1) {
      // Chinese alone could be a title, or an entry that lacks its English.
      title = title == null && Characters.hasHan(row.cell(0)) ? row : title;
    } else {
      if (title != null && !started && row.line() > title.line() + 1) {
        title = null;
      }
      refuseUnexplainedTitle();
      started = true;
      return Optional.of(parse(row));
    }
    return Optional.empty();
  }

  /** Refuses, once, a lone Chinese cell that may be an entry. Call it after the last row. */
  public void refuseUnexplainedTitle() throws InputException {
    if (title != null) {
      Rows.Row lone = title;
      title = null;
      throw new InputException(
          source,
          lone.line(),
          "'" + lone.cell(0) + "' has no English term after a tab; start a title with '# '");
    }
  }

  /** Whether the row is a comment. A hashtag with a translation is not. */
  public static boolean isComment(Rows.Row row) {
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

  private T parse(Rows.Row row) throws InputException {
    try {
      if (row.cells().size() > width) {
        throw new IllegalArgumentException("more than " + width + " columns need a header");
      }
      String region = narrow(row.cell(columns[3]));
      return entries.create(
          Formulas.unescape(row.cell(columns[0])),
          Formulas.unescape(row.cell(columns[1])),
          weight(narrow(row.cell(columns[2]))),
          region.isEmpty() ? Region.ANY : Region.of(region),
          Formulas.unescape(row.cell(columns[4])),
          Directions.sources(version < 2 ? "" : narrow(row.cell(columns[5]))));
    } catch (IllegalArgumentException e) {
      throw new InputException(source, row.line(), e.getMessage());
    }
  }

  /** A Chinese input method types digits and letters in full width. */
  public static String narrow(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC);
  }

  /** The number or percentage in a cell, or 1 if it is empty. */
  public static double weight(String cell) {
    boolean percent = cell.endsWith("%");
    String number = (percent ? cell.substring(0, cell.length() - 1) : cell).strip();
    if (!cell.isEmpty() && !NUMBER.matcher(number).matches()) {
      throw new IllegalArgumentException("the weight '" + cell + "' is not a number");
    }
    return cell.isEmpty() ? 1 : Double.parseDouble(number.replace(',', '.')) / (percent ? 100 : 1);
  }
}
