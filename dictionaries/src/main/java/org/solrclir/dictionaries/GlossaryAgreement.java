package org.solrclir.dictionaries;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;

/**
 * How the glossary's Chinese terms compare with the sources that people made.
 *
 * @param shared the terms that such a source has too
 * @param same those for which both give the same words, in any inflection and spacing
 * @param overlapping those for which their translations have at least a word in common
 */
record GlossaryAgreement(int terms, int shared, int same, int overlapping) {
  static final GlossaryAgreement NONE = new GlossaryAgreement(0, 0, 0, 0);

  /** The agreement on one term. */
  static GlossaryAgreement of(List<String> ours, List<String> theirs, UnaryOperator<String> lemma) {
    Function<String, List<String>> words =
        text -> EnglishWords.content(Characters.unaccented(text)).stream().map(lemma).toList();
    boolean same = false;
    boolean overlapping = false;
    for (List<String> x : ours.stream().map(words).toList()) {
      for (List<String> y : theirs.stream().map(words).toList()) {
        same |= String.join("", x).equals(String.join("", y));
        overlapping |= same || !Collections.disjoint(x, y);
      }
    }
    return new GlossaryAgreement(1, theirs.isEmpty() ? 0 : 1, same ? 1 : 0, overlapping ? 1 : 0);
  }

  GlossaryAgreement plus(GlossaryAgreement other) {
    return new GlossaryAgreement(
        terms + other.terms,
        shared + other.shared,
        same + other.same,
        overlapping + other.overlapping);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "Of the glossary's %d Chinese terms, %d are in other sources: %.1f%% with the same English, and %.1f%% with a word in common",
        terms,
        shared,
        100.0 * same / shared,
        100.0 * overlapping / shared);
  }
}
