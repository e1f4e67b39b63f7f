package org.solrclir.internal.lang.en.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.solrclir.internal.syntax.Chunk;
import org.solrclir.internal.syntax.Chunk.Kind;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** Groups tagged English words into chunks, from left to right and as long as they can be. */
final class EnglishChunker {
  private static final Set<String> POSSESSIVES =
      Set.of("my", "your", "his", "her", "its", "our", "their", "whose");
  private static final Set<String> GENITIVES = Set.of("'s", "'");
  private static final Set<String> PARTICLES = Set.of("up", "out", "off", "down", "away", "back");

  private final List<Token> tokens;

  private EnglishChunker(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<Chunk> chunks(List<Token> tokens) {
    EnglishChunker chunker = new EnglishChunker(tokens);
    List<Chunk> chunks = new ArrayList<>();
    for (int from = 0; from < tokens.size(); ) {
      Optional<Chunk> chunk = chunker.chunk(from);
      chunk.ifPresent(chunks::add);
      from = chunk.map(Chunk::to).orElse(from + 1);
    }
    return chunks;
  }

  private Token at(int index) {
    return Token.at(tokens, index);
  }

  private Optional<Chunk> chunk(int from) {
    if (at(from).is(Tag.ADP)) {
      return noun(from + 1)
          .map(noun -> new Chunk(Kind.PREPOSITIONAL, from, noun.to(), noun.head()));
    }
    return noun(from).or(() -> verb(from));
  }

  private Optional<Chunk> noun(int from) {
    int head = -1;
    int to = from;
    for (int i = from; i == head + 1 && i > from ? follows(i) : precedes(i, from); i++) {
      if (at(i).tag().isNoun() || at(i).is(Tag.NUM)) {
        to = i + 1;
        head = i;
      }
    }
    if (head < 0) {
      boolean alone = at(from).is(Tag.PRON) || (at(from).is(Tag.DET) && isPredicate(from + 1));
      return alone ? Optional.of(new Chunk(Kind.NOUN, from, from + 1, from)) : Optional.empty();
    }
    // In "version 2" the number is no head.
    boolean numbered = at(head).is(Tag.NUM) && head > from && at(head - 1).tag().isNoun();
    return Optional.of(new Chunk(Kind.NOUN, from, to, numbered ? head - 1 : head));
  }

  private boolean isPredicate(int i) {
    return at(i).is(Tag.VERB) || at(i).is(Tag.AUX);
  }

  /** Whether a phrase goes on with this token, after a noun or number. */
  private boolean follows(int i) {
    return switch (at(i).tag()) {
      case NOUN, PROPN, NUM, SYM -> true;
      case ADJ -> !at(i - 1).is(Tag.NOUN) && (at(i + 1).tag().isNoun() || at(i + 1).is(Tag.ADJ));
      case PART -> at(i).in(GENITIVES);
      default -> false;
    };
  }

  /** Whether this token can be the noun of a phrase that starts at {@code from}, or lead to it. */
  private boolean precedes(int i, int from) {
    Token token = at(i);
    return switch (token.tag()) {
      case NOUN, PROPN, NUM, ADJ, SYM -> true;
      case DET -> i == from || at(i - 1).is(Tag.DET) || at(i - 1).is("such");
      case PRON -> token.in(POSSESSIVES) && (i == from || at(i - 1).is(Tag.DET));
      case ADV ->
          i > from ? !at(i + 1).tag().isNoun() || at(i - 1).is(Tag.DET) : at(i + 1).is(Tag.ADJ);
      case VERB ->
          isParticiple(token)
              && (i > from || (at(i - 1).is(Tag.ADP) && !token.form().endsWith("ing")));
      case CCONJ, PUNCT ->
          i > from
              && (token.is("\"")
                  || ((token.is(Tag.CCONJ) || token.is(","))
                      && at(i - 1).is(Tag.ADJ)
                      && at(i + 1).is(Tag.ADJ)));
      default -> false;
    };
  }

  /** Whether a verb has a form that can be a participle. */
  static boolean isParticiple(Token verb) {
    String form = verb.form();
    return form.endsWith("ed") || (!form.equals(verb.lemma()) && !form.endsWith("s"));
  }

  private Optional<Chunk> verb(int from) {
    int head = -1;
    for (int i = from; head < 0 || at(head).is(Tag.AUX) || at(head).lemma().equals("have"); i++) {
      if (isPredicate(i)) {
        head = i;
      } else if (!at(i).is(Tag.ADV)
          && !at(i).lemma().equals("not")
          && !(i == from && at(i).is("to"))) {
        break;
      }
    }
    if (head < 0) {
      return Optional.empty();
    }
    boolean particle = at(head).is(Tag.VERB) && at(head + 1).in(PARTICLES);
    return Optional.of(new Chunk(Kind.VERB, from, head + (particle ? 2 : 1), head));
  }
}
