package org.solrclir.internal.formats.glossary;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.solrclir.internal.text.Directions;
import org.solrclir.internal.text.Formulas;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

/**
 * Writes rows as CSV for Excel, which needs a byte order mark to show Chinese. The first row names
 * the columns, and its last cell gives the version of the lexicon file that they are those of.
 */
public final class SpreadsheetExport {
  private SpreadsheetExport() {}

  /** Writes the text, which is to be encoded as UTF-8. */
  public static void write(List<LexiconRow> rows, Appendable out) throws IOException {
    out.append('\uFEFF')
        .append(String.join(",", LexiconTable.COLUMNS))
        .append(",clir-lexicon 2\r\n");
    for (LexiconRow row : rows) {
      out.append(
              String.join(
                  ",",
                  cell(row.chinese()),
                  cell(row.english()),
                  BigDecimal.valueOf(row.weight()).stripTrailingZeros().toPlainString(),
                  row.region() == Region.ANY ? "" : row.region().name(),
                  cell(row.evidence()),
                  Directions.code(row.onlyFrom()),
                  ""))
          .append("\r\n");
    }
  }

  /** Quoted, since a spreadsheet may also split at a semicolon and run what follows. */
  private static String cell(String text) {
    return text.isEmpty() ? "" : '"' + Formulas.escape(text).replace("\"", "\"\"") + '"';
  }
}
