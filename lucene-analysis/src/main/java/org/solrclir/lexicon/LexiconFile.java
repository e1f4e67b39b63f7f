package org.solrclir.lexicon;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.text.CharacterFrequency;
import org.solrclir.internal.text.Directions;
import org.solrclir.internal.text.Formulas;
import org.solrclir.internal.text.LexiconTable;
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
  private LexiconFile() {}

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
    List<LexiconRow> rows = new ArrayList<>();
    LexiconTable<LexiconRow> table = new LexiconTable<>(source, LexiconRow::new);
    new Rows(text, source).forEach(row -> table.read(row).ifPresent(rows::add));
    table.refuseUnexplainedTitle();
    return rows;
  }

  /** The bundled lexicon knows its characters' frequencies, though its public type hides that. */
  private static TextDecoder decoder() {
    return new TextDecoder((CharacterFrequency) Lexicon.bundled());
  }

  /** Writes the header and the rows, in the earliest version that can hold them. */
  public static void write(Iterable<LexiconRow> rows, Appendable out) throws IOException {
    List<LexiconRow> all = new ArrayList<>();
    rows.forEach(all::add);
    boolean hasOnly = all.stream().anyMatch(row -> !row.onlyFrom().isEmpty());
    List<String> columns = LexiconTable.COLUMNS;
    List<String> names = hasOnly ? columns : columns.subList(0, columns.indexOf("only"));
    out.append("# clir-lexicon " + (hasOnly ? 2 : 1) + ": " + String.join(" ", names) + "\n");
    for (LexiconRow row : all) {
      String line =
          String.join(
              "\t",
              Formulas.escape(row.chinese()),
              Formulas.escape(row.english()),
              BigDecimal.valueOf(row.weight()).stripTrailingZeros().toPlainString(),
              row.region() == Region.ANY ? "" : row.region().name(),
              Formulas.escape(row.evidence()),
              Directions.code(row.onlyFrom()));
      out.append(line.stripTrailing()).append('\n');
    }
  }
}
