package org.solrclir.internal.triples;

import java.util.List;
import org.solrclir.model.Language;

/** A triple as one of its words sees it: that word has a role, and the partner the opposite one. */
record TripleLink(String word, TripleRole role, String partner) {
  /** No word of either language is longer, and Lucene refuses a term that is very long. */
  private static final int MAX_WORD_LENGTH = 64;

  /** The triples of a text in one language, each as its head sees it. */
  static List<TripleLink> parse(TripleParser parser, String text, Language language) {
    return parser.parse(text, language).stream()
        .map(
            t ->
                new TripleLink(
                    t.head().lemma(), TripleRole.headOf(t.relation()), t.dependent().lemma()))
        .filter(link -> isStorable(link.word) && isStorable(link.partner))
        .toList();
  }

  static boolean isStorable(String word) {
    return word.length() <= MAX_WORD_LENGTH && word.chars().noneMatch(c -> c == '\t' || c == '*');
  }

  /** The same triple as the partner sees it. */
  TripleLink reversed() {
    return new TripleLink(partner, role.opposite(), word);
  }
}
