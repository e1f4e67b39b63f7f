package org.solrclir.internal.syntax;

/**
 * Two words and their relation. The head is the noun of {@link Relation#ADJECTIVE_NOUN}, and
 * otherwise the verb.
 */
public record Triple(Word head, Relation relation, Word dependent) {
  /**
   * A word, and where the text has it.
   *
   * @param lemma in lower case and Simplified characters; an English verb's preposition or particle
   *     follows it after a space, as in "depend on"
   */
  public record Word(String lemma, int start, int end) {}
}
