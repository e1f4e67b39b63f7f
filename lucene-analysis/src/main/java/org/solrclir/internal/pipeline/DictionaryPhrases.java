package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Lookup;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseMixture;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;

/**
 * Lets a dictionary entry that spans several words of the query say how each is translated there:
 * "singular value decomposition" makes "decomposition" the likeliest sense of 分解.
 */
public final class DictionaryPhrases {

  private DictionaryPhrases() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    List<Reading> words = segmentation.path();
    List<SenseMixture> senses = new ArrayList<>(earlier.senses());
    List<Phrase> phrases = new ArrayList<>();
    for (Reading entry : segmentation.lattice().proposed()) {
      if (entry.kind() != Reading.Kind.PHRASE && entry.kind() != Reading.Kind.WORD) {
        continue;
      }
      List<Reading> covered = entry.overlapping(words);
      if (covered.size() < 2
          || covered.get(0).start() != entry.start()
          || covered.get(covered.size() - 1).end() != entry.end()) {
        continue;
      }
      int first = words.indexOf(covered.get(0));
      List<SenseMixture> mixtures = senses.subList(first, first + covered.size());
      for (Sense sense :
          entry.senses().stream().filter(s -> !Sighted.isSingle(s)).limit(3).toList()) {
        boolean spaced = Languages.rulesOf(sense.text()).separatesWords();
        if (spaced) {
          shareWords(sense, mixtures);
        } else {
          mixtures.replaceAll(word -> withSubstring(sense, word));
        }
        if (!spaced || sense.text().contains(" ")) {
          phrases.add(
              segmentation
                  .query()
                  .phrase(sense.text(), entry.start(), entry.end(), Math.min(1, sense.weight())));
        }
      }
    }
    return earlier.with(senses, phrases);
  }

  /** Gives each word its own part of the translation, and what is left to the words without one. */
  private static void shareWords(Sense translation, List<SenseMixture> words) {
    List<String> unclaimed = new ArrayList<>();
    List<Integer> unexplained = new ArrayList<>(IntStream.range(0, words.size()).boxed().toList());
    for (String part : EnglishWords.content(translation.text())) {
      Optional<Integer> owner =
          IntStream.range(0, words.size()).boxed().filter(i -> words.get(i).has(part)).findFirst();
      owner.ifPresentOrElse(
          i -> words.set(i, words.get(i).plus(part(translation, part, 1))),
          () -> unclaimed.add(part));
      owner.ifPresent(unexplained::remove);
    }
    // A name that shares no sense with the words is one that they describe, not their translation.
    if (unexplained.size() == words.size() && Character.isUpperCase(translation.text().charAt(0))) {
      return;
    }
    for (int i = 0; i < unexplained.size() && !unclaimed.isEmpty(); i++) {
      boolean oneEach = unclaimed.size() == unexplained.size();
      String text = oneEach ? unclaimed.get(i) : String.join(" ", unclaimed);
      int word = unexplained.get(i);
      words.set(
          word,
          words.get(word).plus(part(translation, text, oneEach ? 1 : 1.0 / unexplained.size())));
    }
  }

  /**
   * A translation without spaces cannot be split, so the word's own senses are looked for in it.
   */
  private static SenseMixture withSubstring(Sense translation, SenseMixture word) {
    return word.senses().stream()
        .map(Sense::text)
        .filter(translation.text()::contains)
        .max(Comparator.comparingInt(String::length))
        .map(text -> word.plus(part(translation, text, 1)))
        .orElse(word)
        .plus(part(translation, translation.text(), Senses.INFERRED));
  }

  private static Sense part(Sense whole, String text, double share) {
    Origin origin = whole.origin() == Origin.MINED ? Origin.MINED : Origin.PHRASE;
    Sense part =
        Senses.with(
            new Sense(
                text,
                Senses.INFERRED * share * whole.weight(),
                0.5,
                whole.partOfSpeech(),
                Region.ANY,
                origin),
            SenseFeature.PHRASE_ENTRY);
    return Lookup.markedLike(whole, part);
  }
}
