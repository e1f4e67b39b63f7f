package org.solrclir.translate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;

/**
 * Lets a dictionary entry that spans several words of the query say how each is translated there:
 * "singular value decomposition" makes "decomposition" the likeliest sense of 分解.
 */
final class DictionaryPhrases {
  /** The weight that an entry's translation adds to the word that it explains. */
  private static final double PART_SHARE = 0.7;

  /** The same for the translation as a whole, which an index may have as a single word. */
  private static final double WHOLE_SHARE = 0.3;

  private DictionaryPhrases() {}

  /** Adds to the words' senses, and returns the entries' translations as phrases. */
  static List<Phrase> apply(
      Source source, List<Reading> readings, Map<Reading, SenseMixture> words) {
    List<Phrase> phrases = new ArrayList<>();
    for (Reading entry : readings) {
      if (entry.kind() != Reading.Kind.PHRASE && entry.kind() != Reading.Kind.WORD) {
        continue;
      }
      List<Reading> covered = words.keySet().stream().filter(w -> w.overlap(entry) > 0).toList();
      if (covered.size() < 2
          || covered.get(0).start() != entry.start()
          || covered.get(covered.size() - 1).end() != entry.end()) {
        continue;
      }
      for (Sense sense : entry.senses().subList(0, Math.min(3, entry.senses().size()))) {
        boolean chinese = Characters.hasHan(sense.text());
        List<SenseMixture> mixtures = covered.stream().map(words::get).toList();
        if (chinese) {
          shareChinese(sense, mixtures);
        } else {
          share(sense, mixtures);
        }
        if (chinese || sense.text().contains(" ")) {
          phrases.add(
              source.phrase(sense.text(), entry.start(), entry.end(), Math.min(1, sense.weight())));
        }
      }
    }
    return phrases;
  }

  /** Gives each word its own part of the translation, and what is left to the words without one. */
  private static void share(Sense translation, List<SenseMixture> words) {
    List<String> unclaimed = new ArrayList<>();
    List<SenseMixture> unexplained = new ArrayList<>(words);
    for (String part : EnglishWords.content(translation.text())) {
      Optional<SenseMixture> owner = words.stream().filter(word -> word.has(part)).findFirst();
      owner.ifPresentOrElse(
          word -> word.add(part(translation, part, 1)), () -> unclaimed.add(part));
      owner.ifPresent(unexplained::remove);
    }
    // A name that agrees with none of the words is being described by them.
    if (unexplained.size() == words.size() && Character.isUpperCase(translation.text().charAt(0))) {
      return;
    }
    for (int i = 0; i < unexplained.size() && !unclaimed.isEmpty(); i++) {
      boolean oneEach = unclaimed.size() == unexplained.size();
      String text = oneEach ? unclaimed.get(i) : String.join(" ", unclaimed);
      unexplained.get(i).add(part(translation, text, oneEach ? 1 : 1.0 / unexplained.size()));
    }
  }

  /** Chinese has no spaces to part it by, so a word's own senses are looked for in it. */
  private static void shareChinese(Sense translation, List<SenseMixture> words) {
    for (SenseMixture word : words) {
      word.senses().stream()
          .map(Sense::text)
          .filter(translation.text()::contains)
          .max(Comparator.comparingInt(String::length))
          .ifPresent(text -> word.add(part(translation, text, 1)));
      word.add(part(translation, translation.text(), WHOLE_SHARE));
    }
  }

  private static Sense part(Sense whole, String text, double share) {
    Origin origin = whole.origin() == Origin.MINED ? Origin.MINED : Origin.PHRASE;
    return new Sense(
        text, PART_SHARE * share * whole.weight(), 0.5, whole.partOfSpeech(), Region.ANY, origin);
  }
}
