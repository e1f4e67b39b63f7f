package org.solrclir.mining;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;
import org.solrclir.text.TextDecoder;

/** Reads a file of terms to look for: one a line, or in the first column before a tab. */
public final class TermList {
  /** The most terms in a file. */
  public static final int MAX_TERMS = 200_000;

  private TermList() {}

  /**
   * The distinct terms, in the file's order. There is at least one.
   *
   * @throws IOException if the file has no term, too many, or one that is too long
   */
  public static List<String> read(Path file, TextDecoder decoder) throws IOException {
    Set<String> terms = new LinkedHashSet<>();
    try (LineNumberReader lines = new LineNumberReader(decoder.open(file))) {
      for (String line; (line = lines.readLine()) != null; ) {
        String term = term(line);
        if (term.length() > LexiconRow.MAX_TERM_LENGTH) {
          throw new InputException(
              file.toString(),
              lines.getLineNumber(),
              "the term is longer than " + LexiconRow.MAX_TERM_LENGTH + " characters");
        }
        if (!term.isEmpty() && terms.add(term) && terms.size() > MAX_TERMS) {
          throw new InputException(
              file.toString(),
              lines.getLineNumber(),
              "there are more than " + MAX_TERMS + " terms");
        }
      }
    }
    if (terms.isEmpty()) {
      throw new IOException(file + ": has no terms");
    }
    return List.copyOf(terms);
  }

  /** A line's first cell, without the quotes and spaces that a spreadsheet may have added. */
  private static String term(String line) {
    String cell = line.strip().split("\t", 2)[0].replaceAll("[\\p{Z}\\p{Cc}]+", " ").strip();
    boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
  }
}
