package org.solrclir.document;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Words in their Chinese order that move together.
 *
 * @param head the word that decides what the phrase attaches to
 */
record Phrase(Kind kind, Word head, List<Word> words) {
  enum Kind {
    NOUN,
    /** A verb group that has a subject or gives an order. */
    VERB,
    INFINITIVE,
    /** A bare verb in -ing or -ed. */
    PARTICIPLE,
    /** A preposition with its object. */
    PREPOSITIONAL,
    /** A subordinate clause. */
    CLAUSE,
    /** One word of any other kind. */
    WORD
  }

  static Phrase of(Word word) {
    return new Phrase(Kind.WORD, word, List.of(word));
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(Role role) {
    return kind == Kind.WORD && head.is(role);
  }

  /** Whether this is just one word, and one of these. */
  boolean isOneOf(Set<String> lemmas) {
    return words.size() == 1 && head.in(lemmas);
  }

  boolean isVerbal() {
    return kind == Kind.VERB || kind == Kind.INFINITIVE || kind == Kind.PARTICIPLE;
  }

  Phrase as(Kind other) {
    return new Phrase(other, head, words);
  }

  /** This phrase with more words before it. */
  Phrase after(List<Word> before) {
    return new Phrase(kind, head, Stream.concat(before.stream(), words.stream()).toList());
  }

  /** This phrase with more words after it. */
  Phrase then(List<Word> more) {
    return new Phrase(kind, head, Stream.concat(words.stream(), more.stream()).toList());
  }

  /** This phrase with a word inserted after it. */
  Phrase then(String text) {
    return then(List.of(words.get(words.size() - 1).saying(text)));
  }
}
