package org.solrclir.internal.syntax;

import java.util.List;
import java.util.Set;

/**
 * A tagged word or punctuation mark.
 *
 * @param form the word in lower case, ordinary width and Simplified characters
 * @param lemma its dictionary form
 * @param start its offset in the text
 */
public record Token(String form, String lemma, Tag tag, int start, int end) {
  /** What a rule finds beyond either end of a sentence. */
  public static final Token EDGE = new Token("", "", Tag.PUNCT, 0, 0);

  public boolean is(Tag other) {
    return tag == other;
  }

  public boolean is(String other) {
    return form.equals(other);
  }

  public boolean in(Set<String> forms) {
    return forms.contains(form);
  }

  public Triple.Word word() {
    return new Triple.Word(lemma, start, end);
  }

  public static Token at(List<Token> tokens, int index) {
    return index < 0 || index >= tokens.size() ? EDGE : tokens.get(index);
  }
}
