package org.solrclir.internal.formats.glossary;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.internal.text.Rows;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/** A lexicon file with a version, or a {@link SpreadsheetExport}. Each cell is one term. */
final class VersionedTable implements Table {
  private static final Pattern MARK =
      Pattern.compile(
          "(?m)^[\\h\"]*#\\h*clir-lexicon[\\h\"]+\\d|[\t,;|\"]clir-lexicon \\d+[\t,;|\"]*$");
  private static final Pattern VERSION_CELL = Pattern.compile("clir-lexicon \\d{1,9}");

  private final Entries entries;
  private final LexiconTable<LexiconRow> table;

  VersionedTable(Entries entries) {
    this.entries = entries;
    table = new LexiconTable<>(entries.source(), LexiconRow::new);
  }

  static boolean isIn(String text) {
    return text.contains("clir-lexicon") && MARK.matcher(text).find();
  }

  static boolean isHeader(Rows.Row row) {
    return LexiconTable.isHeader(asHeader(row));
  }

  /** Turns an export's row of names into a lexicon file's first line. */
  private static Rows.Row asHeader(Rows.Row row) {
    if (!row.cells().contains("chinese")) {
      return row;
    }
    List<String> names =
        row.cells().stream().map(name -> name.matches("\\w+") ? name : "_").toList();
    return row.cells().stream()
        .filter(VERSION_CELL.asMatchPredicate())
        .findFirst()
        .map(
            version ->
                new Rows.Row(row.line(), List.of("# " + version + ": " + String.join(" ", names))))
        .orElse(row);
  }

  @Override
  public void visit(Rows.Row row, boolean separated) throws InputException {
    Optional<LexiconRow> entry;
    try {
      entry = table.read(asHeader(row));
    } catch (InputException e) {
      if (isHeader(row)) {
        throw e;
      }
      if (skip(e) < row.line()) {
        // The fault was in the title above, so this row is still unread.
        visit(row, separated);
      }
      return;
    }
    if (entry.isPresent()) {
      entries.add(row.line(), entry.get());
    }
  }

  private long skip(InputException fault) throws InputException {
    String[] lineAndCause =
        fault.getMessage().substring((entries.source() + ", line ").length()).split(": ", 2);
    long line = Long.parseLong(lineAndCause[0]);
    entries.bad(line, lineAndCause[1]);
    return line;
  }

  @Override
  public void visitMisquoted(Rows.Row row) throws InputException {
    entries.bad(row.line(), TextRows.MISQUOTED);
  }

  @Override
  public void end() throws InputException {
    try {
      table.refuseUnexplainedTitle();
    } catch (InputException e) {
      skip(e);
    }
  }
}
