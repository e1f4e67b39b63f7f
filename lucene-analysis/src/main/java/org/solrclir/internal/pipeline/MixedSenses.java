package org.solrclir.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.LanguageRules;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseMixture;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Word;
import org.solrclir.internal.select.Presence;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.select.Choice;

/**
 * Gives each word the senses of all its readings, what the sources add to them, and the word
 * itself.
 *
 * @param sources in the order in which they are asked
 * @param weighsWords whether some words count for less than others
 */
public record MixedSenses(List<SenseSource> sources, boolean weighsWords) implements Expander {
  /** A word is not searched if this much of its meaning is stop words. */
  private static final double MOSTLY_STOPPED = 0.6;

  @Override
  public Choices expand(Segmentation segmentation, CorpusStatistics statistics) throws IOException {
    QueryText query = segmentation.query();
    List<Reading> words = segmentation.path();
    Expansion expansion =
        new Expansion(
            segmentation.words().stream().map(word -> ownSenses(word, statistics)).toList(),
            List.of());
    for (SenseSource source : sources) {
      expansion = source.expand(segmentation, expansion);
    }
    expansion =
        expansion.map(
            (i, senses) -> senses.plusNew(List.of(untranslated(query, words.get(i), statistics))));

    statistics.fetch(needs(query, expansion));

    Map<String, Long> times =
        words.stream()
            .collect(Collectors.groupingBy(word -> folded(query, word), Collectors.counting()));
    List<Choice> choices = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Reading word = words.get(i);
      SenseMixture mixture =
          expansion.senses().get(i).confirmed(guess -> isConfirmed(guess, statistics));
      if (mixture.stoppedShare() <= MOSTLY_STOPPED) {
        double importance =
            weighsWords
                ? rules(query, word).importance(query, word, times.get(folded(query, word)))
                    * (1 - mixture.stoppedShare())
                : 1;
        // The untranslated word is a candidate only if the index has it.
        List<Sense> senses =
            mixture.senses().stream()
                .filter(sense -> sense.origin() != Origin.ORIGINAL || statistics.has(sense.text()))
                .toList();
        choices.add(Choices.of(query, word, importance, senses, statistics));
      }
    }
    return new Choices(
        choices,
        expansion.phrases().stream().filter(phrase -> statistics.has(phrase.text())).toList());
  }

  /** A sequence with a stop word would match through its other part alone. */
  private static boolean isConfirmed(Sense guess, Statistics statistics) {
    return Presence.of(guess.text(), statistics) > 0
        && (!guess.features().containsKey(SenseFeature.SEQUENCE.code())
            || Presence.indexedWords(guess.text(), statistics).size() > 1);
  }

  private static SenseMixture ownSenses(Word word, Statistics statistics) {
    SenseMixture senses = new SenseMixture(statistics);
    for (Word.Rival alternative : word.alternatives()) {
      senses = senses.plus(alternative.reading().senses(), alternative.probability());
    }
    return senses;
  }

  private static Sense untranslated(QueryText query, Reading word, CorpusStatistics statistics) {
    return query.itself(
        word.start(), word.end(), rules(query, word).untranslatedWeight(word, statistics));
  }

  /** All that this step and a strategy will look up. */
  private static List<String> needs(QueryText query, Expansion expansion) {
    Stream<String> senses =
        expansion.senses().stream()
            .flatMap(word -> Stream.concat(word.senses().stream(), word.guesses().stream()))
            .map(Sense::text);
    return Stream.concat(
            expansion.phrases().stream().map(Phrase::text),
            Stream.concat(senses, query.lookup().pinnedTerms()).flatMap(Presence::expressions))
        .toList();
  }

  private static String folded(QueryText query, Reading word) {
    return query.folded(word.start(), word.end());
  }

  /** The rules of the language that a word starts in. */
  private static LanguageRules rules(QueryText query, Reading word) {
    return Languages.rulesOf(query.folded(word.start(), query.atomEnd(word.start())));
  }
}
