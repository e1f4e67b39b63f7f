package org.solrclir.dictionaries;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * Every Chinese and English pair, with what each source says for it, merged into probabilities.
 *
 * <p>Each source gives a distribution over a term's translations. They are averaged over the
 * sources that know the term, so a pair on which they agree comes out ahead.
 */
final class PairTable {
  /** The most translations kept for a Chinese term. */
  private static final int MAX_SENSES = 60;

  /** A source, and its weight in each direction. */
  enum Source {
    CEDICT(1, 0.6),
    ECDICT(0.8, 1),
    PHRASES(1, 1),
    TAIWAN(1, 0.3),
    WORDINGS(1.2, 0.8),
    GLOSSARY(2, 2),
    TERM_LISTS(0.5, 0.5);

    final double[] weight;

    Source(double intoEnglish, double intoChinese) {
      weight = new double[] {intoEnglish, intoChinese};
    }
  }

  private static final Source[] SOURCES = Source.values();

  private static final class Pair {
    final String chinese;
    String english;
    PartOfSpeech partOfSpeech = PartOfSpeech.UNKNOWN;
    Region region;
    boolean inDictionary;

    /** By direction and then by source; later, the merged probability in each direction. */
    final float[] scores = new float[2 * SOURCES.length];

    final float[] probabilities = new float[2];

    Pair(String chinese, String english, Region region) {
      this.chinese = chinese;
      this.english = english;
      this.region = region;
    }
  }

  private final Map<String, List<Pair>> byChinese = new HashMap<>();
  private final Map<String, List<Pair>> byEnglish = new HashMap<>();

  /**
   * Adds to what a source gives a pair. A source's scores for a term are scaled to add up to 1 if
   * they exceed it; a lower sum lowers that source's weight.
   */
  void add(Source source, String chinese, Gloss english, double intoEnglish, double intoChinese) {
    List<Pair> known = byChinese.computeIfAbsent(chinese, key -> new ArrayList<>(1));
    Pair pair =
        known.stream()
            .filter(p -> p.english.equalsIgnoreCase(english.text()))
            .findAny()
            .orElse(null);
    if (pair == null) {
      pair = new Pair(chinese, english.text(), english.region());
      known.add(pair);
      byEnglish
          .computeIfAbsent(Ecdict.lowerCase(english.text()), key -> new ArrayList<>(1))
          .add(pair);
    } else if (source == Source.CEDICT && pair.region != english.region()) {
      pair.region = Region.ANY;
    } else if (source == Source.GLOSSARY
        && english.region() == Region.ANY
        && pair.scores[Source.WORDINGS.ordinal()] == 0) {
      pair.region = Region.ANY;
    } else if (source == Source.WORDINGS && pair.scores[source.ordinal()] == 0) {
      pair.region = english.region();
    } else if (source == Source.WORDINGS && pair.region != english.region()) {
      boolean traditional =
          EnumSet.of(Region.TW, Region.HK).equals(EnumSet.of(pair.region, english.region()));
      pair.region = traditional ? Region.TW : Region.ANY;
    }
    if (pair.partOfSpeech == PartOfSpeech.UNKNOWN) {
      pair.partOfSpeech = english.partOfSpeech();
    }
    pair.inDictionary |= source != Source.PHRASES;
    pair.scores[source.ordinal()] += (float) intoEnglish;
    pair.scores[SOURCES.length + source.ordinal()] += (float) intoChinese;
  }

  /** Merges what the sources have said so far. */
  void merge() {
    byChinese.values().forEach(pairs -> merge(pairs, 0));
    byEnglish.values().forEach(pairs -> merge(pairs, 1));
  }

  private static void merge(List<Pair> pairs, int direction) {
    double totalWeight = 0;
    pairs.forEach(pair -> pair.probabilities[direction] = 0);
    for (Source source : SOURCES) {
      int slot = direction * SOURCES.length + source.ordinal();
      double sum = 0;
      for (Pair pair : pairs) {
        sum += pair.scores[slot];
      }
      double weight = source.weight[direction];
      for (Pair pair : pairs) {
        pair.probabilities[direction] += (float) (weight * pair.scores[slot] / Math.max(1, sum));
      }
      totalWeight += weight * Math.min(1, sum);
    }
    for (Pair pair : pairs) {
      pair.probabilities[direction] /= (float) totalWeight;
    }
  }

  /** The merged translations of a Chinese term, heaviest first. */
  List<Sense> senses(String chinese) {
    return byChinese.getOrDefault(chinese, List.of()).stream()
        .map(
            pair ->
                new Sense(
                    pair.english,
                    pair.probabilities[0],
                    pair.probabilities[1],
                    pair.partOfSpeech,
                    pair.region,
                    pair.inDictionary ? Origin.DICTIONARY : Origin.PHRASE,
                    pair.scores[Source.GLOSSARY.ordinal()] > 0
                        ? CompiledLexicon.GLOSSARY_FEATURES
                        : Map.of()))
        .sorted(Sense.BY_WEIGHT.thenComparing(Sense::text))
        .limit(MAX_SENSES)
        .toList();
  }

  /** The Chinese terms, in order. */
  List<String> chineseTerms() {
    return byChinese.keySet().stream().sorted().toList();
  }

  /** What any of some sources gives as a Chinese term's English. */
  List<String> english(String chinese, Set<Source> sources) {
    return byChinese.getOrDefault(chinese, List.of()).stream()
        .filter(pair -> sources.stream().anyMatch(source -> pair.scores[source.ordinal()] > 0))
        .map(pair -> pair.english)
        .toList();
  }
}
