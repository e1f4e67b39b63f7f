package org.solrclir.syntax;

import static org.solrclir.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.syntax.ChineseFunctionWords.CLASSIFIERS;
import static org.solrclir.syntax.ChineseFunctionWords.DEGREES;
import static org.solrclir.syntax.ChineseFunctionWords.LOCALIZERS;
import static org.solrclir.syntax.ChineseFunctionWords.TIME_UNITS;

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
import org.solrclir.lexicon.CompiledLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.lexicon.WordList;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.segment.ChineseTokenizer;
import org.solrclir.segment.SegmentationMode;
import org.solrclir.text.Characters;

/**
 * Cuts Chinese text into clauses and tags their words. A word's odds for each open class come from
 * its tag in the word list and from its senses, and are multiplied by what its neighbours suggest.
 */
final class ChineseTagger {
  private static final String CLAUSE_ENDS = "。！？；，：!?;,:.\n";
  private static final int CACHED_WORDS = 20_000;

  /** What the word list's one tag counts for, where all the senses together count 1. */
  private static final double LISTED = 1;

  private static final double UNATTESTED = 0.01;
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
    try (Tokenizer words = new ChineseTokenizer(lexicon, SegmentationMode.MOST_PROBABLE)) {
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
    OPEN.forEach(tag -> weights.put(tag, tag == Tag.NOUN ? 5 * UNATTESTED : UNATTESTED));
    lexicon
        .words()
        .find(word)
        .map(WordList.Word::tag)
        .flatMap(ChineseTagger::open)
        .ifPresent(tag -> weights.merge(tag, LISTED, Double::sum));
    for (Sense sense : lexicon.senses(Language.CHINESE, word)) {
      open(sense.partOfSpeech()).ifPresent(tag -> weights.merge(tag, sense.weight(), Double::sum));
    }
    return weights;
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
          case FUNCTION, UNKNOWN -> null;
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
    if (token.is("与") && before.tag().isNoun()) {
      return Tag.CCONJ;
    }
    if (token.is(Tag.ADP) && after.in(ASPECTS)) {
      return Tag.VERB;
    }
    return ChineseFunctionWords.tag(token.form())
        .orElseGet(() -> best(token.form(), tag -> fitAfter(before, tag) * fitBefore(after, tag)));
  }

  private static double fitAfter(Token before, Tag tag) {
    if (before.in(DEGREES)) {
      return tag == Tag.ADJ ? 10 : tag.isNoun() ? 0.1 : 1;
    }
    if (before.is("的") || before.is("之")) {
      return tag == Tag.VERB ? 0.01 : tag == Tag.ADV ? 0.1 : 1;
    }
    if (before.is("地") || before.is("所") || before.is("来") || before.is("被")) {
      return tag == Tag.VERB ? 10 : 1;
    }
    if (before.in(ASPECTS)) {
      return tag == Tag.VERB ? 0.1 : 1;
    }
    if (tag != Tag.VERB) {
      return 1;
    }
    return switch (before.tag()) {
      case ADV -> 8;
      case AUX -> before.form().endsWith("是") ? 0.7 : 10;
      case PRON, SCONJ -> 3;
      case PUNCT -> 2;
      case DET, ADJ -> 0.15;
      case NUM -> before.in(TIME_UNITS) ? 2 : 0.2;
      case ADP, VERB -> 0.4;
      default -> 1;
    };
  }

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
