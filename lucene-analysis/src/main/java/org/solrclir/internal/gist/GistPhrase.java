package org.solrclir.internal.gist;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Words in their Chinese order that move together.
 *
 * @param head the word that decides what the phrase attaches to
 */
record GistPhrase(Kind kind, GistWord head, List<GistWord> words) {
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

  static GistPhrase of(GistWord word) {
    return new GistPhrase(Kind.WORD, word, List.of(word));
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean is(WordRole role) {
    return kind == Kind.WORD && head.is(role);
  }

  /** Whether this is just one word, and one of these. */
  boolean isOneOf(Set<String> lemmas) {
    return words.size() == 1 && head.in(lemmas);
  }

  boolean isVerbal() {
    return kind == Kind.VERB || kind == Kind.INFINITIVE || kind == Kind.PARTICIPLE;
  }

  GistPhrase as(Kind other) {
    return new GistPhrase(other, head, words);
  }

  /** This phrase with more words before it. */
  GistPhrase after(List<GistWord> before) {
    return new GistPhrase(kind, head, Stream.concat(before.stream(), words.stream()).toList());
  }

  /** This phrase with more words after it. */
  GistPhrase then(List<GistWord> more) {
    return new GistPhrase(kind, head, Stream.concat(words.stream(), more.stream()).toList());
  }

  /** This phrase with a word inserted after it. */
  GistPhrase then(String text) {
    return then(List.of(words.get(words.size() - 1).saying(text)));
  }
}
