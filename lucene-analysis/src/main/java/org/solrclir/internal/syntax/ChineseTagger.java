package org.solrclir.internal.syntax;

import static org.solrclir.internal.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.internal.syntax.ChineseFunctionWords.CLASSIFIERS;
import static org.solrclir.internal.syntax.ChineseFunctionWords.DEGREES;
import static org.solrclir.internal.syntax.ChineseFunctionWords.LOCALIZERS;
import static org.solrclir.internal.syntax.ChineseFunctionWords.TIME_UNITS;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/**
 * Cuts Chinese text into clauses and tags their words. A word's odds for each open class come from
 * its tag in the word list and from its senses, and are multiplied by what its neighbours suggest.
 */
final class ChineseTagger {
  private static final String CLAUSE_ENDS = "。！？；，：!?;,:.\n";
  private static final int CACHED_WORDS = 20_000;

  /** What the word list's one tag counts for, beside the senses, whose weights sum to 1. */
  private static final double LISTED = 1;

  /** The word list takes many ordinary words for names. */
  private static final double LISTED_NAME = 0.2;

  private static final double UNATTESTED = 0.01;

  /** Nearly any longer word can serve as a noun. */
  private static final double NOMINALIZED = 0.2;

  /** A character that costs more is seldom a word by itself. */
  private static final double RARE = 8;

  private static final List<Tag> OPEN =
      List.of(Tag.NOUN, Tag.VERB, Tag.ADJ, Tag.ADV, Tag.PROPN, Tag.NUM);

  private final CompiledLexicon lexicon;
  private final Cache<String, Map<Tag, Double>> odds =
      Caffeine.newBuilder().maximumSize(CACHED_WORDS).executor(Runnable::run).build();

  ChineseTagger(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Passes on each clause's tokens. Of punctuation, only the enumerating comma is kept. */
  void tag(String text, Consumer<List<Token>> sink) {
    try (Tokenizer words = Tokens.tokenizer(lexicon)) {
      CharTermAttribute term = words.getAttribute(CharTermAttribute.class);
      OffsetAttribute offset = words.getAttribute(OffsetAttribute.class);
      words.setReader(new StringReader(text));
      words.reset();
      List<Token> clause = new ArrayList<>();
      for (int end = 0; words.incrementToken(); end = offset.endOffset()) {
        String gap = text.substring(end, offset.startOffset());
        if (clause.size() >= Sentence.MAX_TOKENS
            || gap.chars().anyMatch(c -> CLAUSE_ENDS.indexOf(c) >= 0)) {
          sink.accept(inContext(clause));
          clause = new ArrayList<>();
        } else if (gap.contains("、")) {
          clause.add(alone("、", end, offset.startOffset()));
        }
        clause.add(alone(term.toString(), offset.startOffset(), offset.endOffset()));
      }
      words.end();
      sink.accept(inContext(clause));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Token alone(String word, int start, int end) {
    Tag tag = ChineseFunctionWords.tag(word).orElseGet(() -> best(word, open -> 1));
    return new Token(word, word, tag, start, end);
  }

  private Tag best(String word, ToDoubleFunction<Tag> fit) {
    Map<Tag, Double> own = odds.get(word, this::weigh);
    return Collections.max(
        own.keySet(), Comparator.comparingDouble(tag -> own.get(tag) * fit.applyAsDouble(tag)));
  }

  private Map<Tag, Double> weigh(String word) {
    Map<Tag, Double> weights = new EnumMap<>(Tag.class);
    if (!Characters.hasHan(word)) {
      return Map.of(Character.isDigit(word.charAt(0)) ? Tag.NUM : Tag.PROPN, 1.0);
    }
    OPEN.forEach(tag -> weights.put(tag, UNATTESTED));
    weights.put(Tag.NOUN, word.length() > 1 ? NOMINALIZED : 5 * UNATTESTED);
    lexicon
        .words()
        .find(word)
        .map(WordList.Word::tag)
        .flatMap(ChineseTagger::open)
        .ifPresent(
            tag ->
                weights.merge(
                    tag,
                    tag == Tag.PROPN && lexicon.has(Language.CHINESE, word) ? LISTED_NAME : LISTED,
                    Double::sum));
    for (Sense sense : lexicon.senses(Language.CHINESE, word)) {

      open(sense.partOfSpeech())
          .ifPresent(tag -> weights.merge(tag, sense.weight() * trust(tag), Double::sum));
    }
    return weights;
  }

  /** How well an English gloss's class tells the Chinese word's: "military" is a noun there. */
  private static double trust(Tag tag) {
    return switch (tag) {
      case ADJ -> 0.5;
      case ADV -> 1;
      default -> 3;
    };
  }

  private static Optional<Tag> open(PartOfSpeech partOfSpeech) {
    return Optional.ofNullable(
        switch (partOfSpeech) {
          case NOUN -> Tag.NOUN;
          case NAME -> Tag.PROPN;
          case VERB -> Tag.VERB;
          case ADJECTIVE -> Tag.ADJ;
          case ADVERB -> Tag.ADV;
          case NUMBER -> Tag.NUM;
          case FUNCTION -> Tag.X;
          case UNKNOWN -> null;
        });
  }

  /** Retags from left to right, so that a word sees its left neighbour's final tag. */
  private List<Token> inContext(List<Token> clause) {
    for (int i = 0; i < clause.size(); i++) {
      Token token = clause.get(i);
      clause.set(
          i, new Token(token.form(), token.lemma(), choose(clause, i), token.start(), token.end()));
    }
    return clause;
  }

  private Tag choose(List<Token> clause, int i) {
    Token token = clause.get(i);
    Token before = Token.at(clause, i - 1);
    Token after = Token.at(clause, i + 1);
    if ((before.is(Tag.NUM) || before.is(Tag.DET))
        && (token.in(CLASSIFIERS) || token.in(TIME_UNITS))) {
      return Tag.NUM;
    }
    if (isPieceOfName(token)
        && (isPieceOfName(before)
            || isPieceOfName(after)
            || before.is(Tag.PROPN) && after.is(Tag.PROPN))) {
      return Tag.PROPN;
    }
    if (token.is("将") && (after.is(Tag.VERB) || after.is(Tag.ADP) || after.is(Tag.AUX))) {
      return Tag.ADV;
    }
    if (token.is("与") && before.tag().isNoun()) {
      return Tag.CCONJ;
    }
    if (token.is(Tag.ADP) && after.in(ASPECTS)) {
      return Tag.VERB;
    }
    return ChineseFunctionWords.tag(token.form())
        .orElseGet(
            () ->
                best(
                    token.form(),
                    tag ->
                        fitAfter(before, tag)
                            * fitBefore(after, tag)
                            * (tag == Tag.VERB ? needForVerb(clause, i) : 1)));
  }

  /** A name that the word list lacks falls into rare characters. */
  private boolean isPieceOfName(Token token) {
    return token.form().length() == 1
        && ChineseFunctionWords.tag(token.form()).isEmpty()
        && lexicon.words().find(token.form()).filter(word -> word.cost() > RARE).isPresent();
  }

  /** After a noun, what could be a clause's second verb is more often a noun too. */
  private static double needForVerb(List<Token> clause, int i) {
    boolean other = false;
    for (int j = 0; j < clause.size() && !other; j++) {
      other = j != i && (clause.get(j).is(Tag.VERB) || clause.get(j).is(Tag.AUX));
    }
    return other && Token.at(clause, i - 1).tag().isNoun() ? 0.4 : 1;
  }

  /** The factor by which the word before favours a tag. */
  private static double fitAfter(Token before, Tag tag) {
    if (before.in(DEGREES)) {
      return tag == Tag.ADJ ? 10 : tag.isNoun() ? 0.1 : 1;
    }
    if (before.is("的") || before.is("之")) {
      return tag == Tag.VERB ? 0.01 : tag == Tag.ADV ? 0.1 : 1;
    }
    if (before.is("地") || before.is("所") || before.is("来")) {
      return tag == Tag.VERB ? 10 : 1;
    }
    if (before.in(ASPECTS)) {
      return tag == Tag.VERB ? 0.1 : 1;
    }
    if (tag != Tag.VERB) {
      return 1;
    }
    return switch (before.tag()) {
      case ADV -> 20;
      // A noun may follow the copula, and the agent may follow 被.
      case AUX -> before.form().endsWith("是") ? 0.7 : before.is("被") ? 2 : 10;
      case PRON, SCONJ, PROPN -> 3;
      case PUNCT -> 2;
      case DET -> 0.15;
      case ADJ, ADP -> 0.4;
      case NUM -> before.in(TIME_UNITS) ? 2 : 0.2;

      default -> 1;
    };
  }

  /** The factor by which the word after, with the tag that it has alone, favours a tag. */
  private static double fitBefore(Token after, Tag tag) {
    if (after.in(ASPECTS)) {
      return tag == Tag.VERB ? 30 : 1;
    }
    if (after.is("地")) {
      return tag == Tag.ADV ? 100 : 1;
    }
    if (after.is("的")) {
      return tag == Tag.ADJ ? 2 : tag == Tag.ADV ? 0.2 : 1;
    }
    return switch (tag) {
      case VERB ->
          switch (after.tag()) {
            case PRON, DET, NUM -> 4;
            case AUX, ADV, CCONJ -> 0.3;
            case PUNCT -> 0.6;
            default -> after.in(LOCALIZERS) ? 0.4 : 1;
          };
      case ADV -> after.is(Tag.VERB) ? 4 : after.tag().isNoun() || after.is(Tag.PUNCT) ? 0.2 : 1;
      case ADJ -> after.is(Tag.NOUN) ? 1.5 : 0.7;
      default -> 1;
    };
  }
}
