package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Formulas;
import org.solrclir.internal.text.Rows;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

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

  /** The most terms in a file. */
  public static final int MAX_TERMS = 50_000;

  private static final int VERSION = 1;
  private static final int MAX_EXAMPLE_LENGTH = 100;
  private static final Pattern HEADER = Pattern.compile("#\\s*clir-terms\\s+(\\d{1,9})\\b.*");

  /**
   * Reads a table that {@link #write} wrote, without the rows that are filled in by now. Any other
   * file is read as a {@link TermList}, whose terms have no examples.
   */
  public static TermTable read(Path file) throws IOException {
    String source = file.toString();
    List<Term> terms = new ArrayList<>();
    int[] version = {0};
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      new Rows(in, source)
          .forEach(
              row -> {
                Matcher header = HEADER.matcher(row.cell(0));
                if (header.matches()) {
                  version[0] = Integer.parseInt(header.group(1));
                } else if (version[0] == VERSION
                    && row.cell(1).isEmpty()
                    && !row.cell(0).startsWith("# ")) {
                  terms.add(term(row, source, terms.size()));
                }
              });
    }
    if (version[0] > VERSION) {
      throw new InputException(source, "version " + version[0] + " needs a newer Solr CLIR");
    }
    if (version[0] == 0) {
      TermList.read(file).forEach(term -> terms.add(new Term(term, "", 0)));
    }
    return inOneLanguage(terms, source);
  }

  private static Term term(Rows.Row row, String source, int before) throws InputException {
    if (before == MAX_TERMS) {
      throw new InputException(source, row.line(), "there are more than " + MAX_TERMS + " terms");
    }
    if (row.cell(0).isEmpty() || row.cell(0).length() > LexiconRow.MAX_TERM_LENGTH) {
      throw new InputException(
          source, row.line(), "a term has 1 to " + LexiconRow.MAX_TERM_LENGTH + " characters");
    }
    String example = Formulas.unescape(row.cell(2));
    return new Term(
        Formulas.unescape(row.cell(0)),
        example.substring(0, Math.min(example.length(), MAX_EXAMPLE_LENGTH)),
        0);
  }

  private static TermTable inOneLanguage(List<Term> terms, String source) throws InputException {
    if (terms.isEmpty()) {
      throw new InputException(source, "has no term that lacks its translation");
    }
    if (terms.size() > MAX_TERMS) {
      throw new InputException(source, "has more than " + MAX_TERMS + " terms");
    }
    boolean chinese = Characters.hasHan(terms.get(0).text());
    for (Term term : terms) {
      if (Characters.hasHan(term.text()) != chinese
          || term.text().codePoints().noneMatch(Character::isLetterOrDigit)) {
        throw new InputException(
            source,
            "'"
                + term.text()
                + "' is not in the language of the first term; give each language a file");
      }
    }
    return new TermTable(chinese ? Language.CHINESE : Language.ENGLISH, "documents", terms);
  }

  /** Writes the table, with the format's version and the columns in a comment. */
  public void write(Appendable out) throws IOException {
    String languages = language == Language.CHINESE ? "chinese english" : "english chinese";
    out.append("# clir-terms " + VERSION + ": " + languages + " example " + counted + "\n");
    for (Term term : terms) {
      out.append(cell(term.text()) + "\t\t" + cell(term.example()) + "\t" + term.count() + "\n");
    }
  }

  private static String cell(String text) {
    return Formulas.escape(text.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip());
  }
}
