package org.solrclir.internal.formats;

import java.io.IOException;
import java.util.List;
import org.solrclir.model.Language;

/**
 * A table of terms to be translated: a term, an empty cell for its translations, an example and a
 * count. Filled in, it loads as a glossary.
 *
 * @param language the language of the terms
 * @param counted what the counts are of, such as {@code documents}
 */
public record TermTable(Language language, String counted, List<Term> terms) {
  /** A term, with a short passage that has it. */
  public record Term(String text, String example, long count) {}

  /** Writes the table, with the format's version and the columns in a comment. */
  public void write(Appendable out) throws IOException {
    String languages = language == Language.CHINESE ? "chinese english" : "english chinese";
    out.append("# clir-terms 1: " + languages + " example " + counted + "\n");
    for (Term term : terms) {
      out.append(cell(term.text()) + "\t\t" + cell(term.example()) + "\t" + term.count() + "\n");
    }
  }

  private static String cell(String text) {
    String line = text.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip();
    return line.matches("'*[=+\\-@\"#].*") ? "'" + line : line;
  }
}
