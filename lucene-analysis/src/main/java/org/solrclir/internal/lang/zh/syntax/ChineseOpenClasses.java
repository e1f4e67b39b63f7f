package org.solrclir.internal.lang.zh.syntax;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/** A Chinese word's odds for each open class, from its tag in the word list and from its senses. */
final class ChineseOpenClasses {
  private static final int CACHED_WORDS = 20_000;

  /** What the word list's one tag counts for, beside the senses, whose weights sum to 1. */
  private static final double LISTED = 1;

  /** The word list takes many ordinary words for names. */
  private static final double LISTED_NAME = 0.2;

  private static final double UNATTESTED = 0.01;

  /** Nearly any longer word can serve as a noun. */
  private static final double NOMINALIZED = 0.2;

  private static final List<Tag> OPEN =
      List.of(Tag.NOUN, Tag.VERB, Tag.ADJ, Tag.ADV, Tag.PROPN, Tag.NUM);

  private final CompiledLexicon lexicon;
  private final Cache<String, Map<Tag, Double>> odds =
      Caffeine.newBuilder().maximumSize(CACHED_WORDS).executor(Runnable::run).build();

  ChineseOpenClasses(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** The likeliest class, once the word's own odds are multiplied by how each class fits. */
  Tag best(String word, ToDoubleFunction<Tag> fit) {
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
        .flatMap(Tag::of)
        .ifPresent(
            tag ->
                weights.merge(
                    tag,
                    tag == Tag.PROPN && lexicon.has(Language.CHINESE, word) ? LISTED_NAME : LISTED,
                    Double::sum));
    for (Sense sense : lexicon.senses(Language.CHINESE, word)) {

      Tag.of(sense.partOfSpeech())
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
}
