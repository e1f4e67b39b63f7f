package org.solrclir.internal.gist;

import java.util.List;
import java.util.Set;
import org.solrclir.internal.syntax.Token;

/**
 * An English word or set phrase with its Chinese.
 *
 * @param token its first token, which gives the form and lemma
 * @param end the offset just past its last token
 * @param options the translations that are still open, best first; none if it is left as it is
 * @param closing what follows the phrase that it governs, as 中 in 在…中
 */
record GistWord(Token token, int end, WordRole role, List<Option> options, String closing) {
  /** A translation in Simplified characters, and the logarithm of its weight. */
  record Option(String text, double score) {}

  /** A word with one translation. */
  static GistWord of(Token token, int end, WordRole role, String text) {
    return new GistWord(token, end, role, List.of(new Option(text, 0)), "");
  }

  /** A token that is left as it is. */
  static GistWord verbatim(Token token, WordRole role) {
    return new GistWord(token, token.end(), role, List.of(), "");
  }

  boolean isVerbatim() {
    return options.isEmpty();
  }

  String text() {
    return isVerbatim() ? token.form() : options.get(0).text();
  }

  /** Other Chinese for the same span of the source, to replace this word or stand beside it. */
  GistWord saying(String text) {
    return of(token, end, role, text);
  }

  boolean is(WordRole other) {
    return role == other;
  }

  boolean is(String lemma) {
    return token.lemma().equals(lemma);
  }

  boolean in(Set<String> lemmas) {
    return lemmas.contains(token.lemma());
  }

  boolean isGerund() {
    return is(WordRole.VERB) && token.form().endsWith("ing") && !is(token.form());
  }

  /** Whether this is a verb in the past tense or a past participle, which mostly look alike. */
  boolean isPast() {
    return is(WordRole.VERB) && !isGerund() && !is(token.form()) && !token.form().endsWith("s");
  }
}
