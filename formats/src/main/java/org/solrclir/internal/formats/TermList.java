package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Rows;
import org.solrclir.internal.text.TerminalColours;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/**
 * Reads a file of terms to look for: one a line, or in a table's column named "term" or else its
 * first.
 */
public final class TermList {
  /** The most terms in a file. */
  public static final int MAX_TERMS = 200_000;

  private static final int SAMPLE_CHARS = 4096;

  /** In a term, a comma has a space after it. */
  private static final Pattern SEPARATOR = Pattern.compile("[\t;|]|,(?! )");

  private static final Pattern NO_TERM = Pattern.compile("|# .*|```.*");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

  private static final Pattern HEADER = Pattern.compile("(?i)(terms?|keywords?|术语|術語|词条|詞條)");

  private final String source;
  private final Set<String> terms = new LinkedHashSet<>();

  private int column;
  private boolean atTop = true;

  private TermList(String source) {
    this.source = source;
  }

  /**
   * The distinct terms, in the file's order. There is at least one.
   *
   * @throws IOException if the file has no term, too many, or one that is too long
   */
  public static List<String> read(Path file) throws IOException {
    TermList list = new TermList(file.toString());
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      if (isTable(in)) {
        new Rows(in, list.source).forEach(list::add);
      } else {
        LineNumberReader lines = new LineNumberReader(in);
        for (String line; (line = lines.readLine()) != null; ) {
          list.add(unquoted(line.strip().split("\t", 2)[0].strip()), lines.getLineNumber());
        }
      }
    }
    if (list.terms.isEmpty()) {
      throw new InputException(file.toString(), "has no terms");
    }
    return List.copyOf(list.terms);
  }

  /** Whether most of the first lines have a second cell. It leaves them to be read again. */
  private static boolean isTable(BufferedReader in) throws IOException {
    CharBuffer head = CharBuffer.allocate(SAMPLE_CHARS);
    in.mark(SAMPLE_CHARS + 1);
    while (head.hasRemaining() && in.read(head) > 0) {
      // A read may stop short.
    }
    in.reset();
    List<String> lines =
        head.flip()
            .toString()
            .lines()
            .map(String::strip)
            .filter(NO_TERM.asMatchPredicate().negate())
            .toList();
    return 2 * lines.stream().filter(SEPARATOR.asPredicate()).count() > lines.size();
  }

  /** A spreadsheet quotes a term with a comma even where there is one column. */
  private static String unquoted(String cell) {
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1) : cell;
  }

  private void add(Rows.Row row) throws InputException {
    if (atTop && row.cells().size() > 1) {
      atTop = false;
      int named = row.cells().stream().map(HEADER.asMatchPredicate()::test).toList().indexOf(true);
      if (named >= 0) {
        // What stood above a header was a title.
        terms.clear();
        column = named;
        return;
      }
    }
    add(row.cell(column), row.line());
  }

  private void add(String cell, long line) throws InputException {
    String term = SPACES.matcher(TerminalColours.strip(cell)).replaceAll(" ").strip();
    if (NO_TERM.matcher(term).matches()) {
      return;
    }
    if (term.length() > LexiconRow.MAX_TERM_LENGTH) {
      throw new InputException(
          source, line, "the term is longer than " + LexiconRow.MAX_TERM_LENGTH + " characters");
    }
    if (terms.add(term) && terms.size() > MAX_TERMS) {
      throw new InputException(source, line, "there are more than " + MAX_TERMS + " terms");
    }
  }
}
