package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.phrases.ExampleBase;
import org.solrclir.internal.phrases.ExampleTranslator;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;

/**
 * Translates runs of words that the lexicon has no entry for, on the model of those that it has.
 */
final class ExamplePhrases {
  /** Bounds the work for one query. */
  private static final int MAX_RUNS = 4;

  private static final int MAX_WORDS = 4;

  /** The weight that a sure rendering adds to its word. */
  private static final double PART_SHARE = 0.3;

  /** A rendering with less of the votes says no more than the lexicon does. */
  private static final double LEAST_SURE = 0.5;

  private ExamplePhrases() {}

  /** Adds to the words' senses, and returns the runs' translations as phrases. */
  static List<Phrase> apply(
      Source source, List<Reading> readings, Map<Reading, SenseMixture> words) {
    List<List<Reading>> runs =
        runs(source, words).stream()
            .filter(run -> run.size() > 1 && !hasEntry(run, readings))
            .limit(MAX_RUNS)
            .toList();
    if (runs.isEmpty()) {
      return List.of();
    }
    ExampleTranslator translator =
        new ExampleTranslator(source.lexicon(), ExampleBase.of(source.lexicon()));
    List<Phrase> phrases = new ArrayList<>();
    for (List<Reading> run : runs) {
      int start = run.get(0).start();
      int end = run.get(run.size() - 1).end();
      translator
          .translate(source.folded(start, end))
          .ifPresent(
              result -> {
                result.parts().forEach(part -> inform(run, part, words));
                if (result.parts().stream().allMatch(part -> isWanted(source, start, part))) {
                  phrases.add(source.phrase(result.text(), start, end, result.weight()));
                }
              });
    }
    return phrases;
  }

  /** The words that touch, in groups. Single characters are more often grammar than terms. */
  private static List<List<Reading>> runs(Source source, Map<Reading, SenseMixture> words) {
    List<List<Reading>> runs = new ArrayList<>();
    List<Reading> run = List.of();
    for (Reading word : words.keySet()) {
      if (word.kind() == Reading.Kind.WORD
          && word.length() > 1
          && word.senses().get(0).partOfSpeech() != PartOfSpeech.NAME
          && Characters.isAllHan(source.folded(word.start(), word.end()))) {
        if (run.isEmpty()
            || run.size() == MAX_WORDS
            || run.get(run.size() - 1).end() < word.start()) {
          run = new ArrayList<>();
          runs.add(run);
        }
        run.add(word);
      }
    }
    return runs;
  }

  private static boolean hasEntry(List<Reading> run, List<Reading> readings) {
    return readings.stream()
        .filter(r -> r.kind() == Reading.Kind.PHRASE || r.kind() == Reading.Kind.WORD)
        .anyMatch(r -> r.start() == run.get(0).start() && r.end() == run.get(run.size() - 1).end());
  }

  /** Adds a rendering to the word that it is of, unless the user has translated that word. */
  private static void inform(
      List<Reading> run, ExampleTranslator.Part part, Map<Reading, SenseMixture> words) {
    int offset = run.get(0).start();
    for (Reading word : run) {
      if (word.start() == offset + part.start()
          && word.end() == offset + part.end()
          && part.weight() > LEAST_SURE
          && !word.senses().get(0).origin().isUsers()) {
        double weight = PART_SHARE * part.weight();
        words
            .get(word)
            .add(
                new Sense(
                    part.text(), weight, 0.5, PartOfSpeech.UNKNOWN, Region.ANY, Origin.EXAMPLE));
      }
    }
  }

  /** Whether a rendering is sure, and agrees with whatever the user has said of its word. */
  private static boolean isWanted(Source source, int offset, ExampleTranslator.Part part) {
    Map<String, Double> said = source.confidences(offset + part.start(), offset + part.end());
    return part.weight() > LEAST_SURE
        && said.getOrDefault(part.text(), said.containsValue(1.0) ? 0.0 : 1.0) > 0;
  }
}
