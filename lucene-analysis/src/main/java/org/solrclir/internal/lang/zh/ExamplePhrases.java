package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.phrases.ExampleBase;
import org.solrclir.internal.phrases.ExampleTranslator;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;

/**
 * Translates runs of words that the lexicon has no entry for, on the model of those that it has.
 */
public final class ExamplePhrases {
  /** Bounds the work for one query. */
  private static final int MAX_RUNS = 4;

  private static final int MAX_WORDS = 4;

  /** A rendering with less of the votes says no more than the lexicon does. */
  private static final double LEAST_SURE = 0.5;

  private ExamplePhrases() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    QueryText query = segmentation.query();
    List<Reading> words = segmentation.path();
    List<List<Reading>> runs =
        runs(query, words).stream()
            .filter(run -> run.size() > 1 && !hasEntry(run, segmentation.lattice().proposed()))
            .limit(MAX_RUNS)
            .toList();
    if (runs.isEmpty()) {
      return earlier;
    }
    ExampleTranslator translator =
        new ExampleTranslator(query.lexicon(), ExampleBase.of(query.lexicon()));
    Map<Reading, List<Sense>> renderings = new IdentityHashMap<>();
    List<Phrase> phrases = new ArrayList<>();
    for (List<Reading> run : runs) {
      int start = run.get(0).start();
      int end = run.get(run.size() - 1).end();
      translator
          .translate(query.folded(start, end))
          .ifPresent(
              result -> {
                result.parts().forEach(part -> addRendering(run, part, renderings));
                if (result.parts().stream().allMatch(part -> isWanted(query, start, part))) {
                  phrases.add(query.phrase(result.text(), start, end, result.weight()));
                }
              });
    }
    Expansion rendered =
        earlier.map(
            (i, senses) -> senses.plus(renderings.getOrDefault(words.get(i), List.of()), 1));
    return earlier.with(rendered.senses(), phrases);
  }

  /** The words that touch, in groups. Single characters are more often grammar than terms. */
  private static List<List<Reading>> runs(QueryText query, List<Reading> words) {
    List<List<Reading>> runs = new ArrayList<>();
    List<Reading> run = List.of();
    for (Reading word : words) {
      if (word.kind() == Reading.Kind.WORD
          && word.length() > 1
          && word.senses().get(0).partOfSpeech() != PartOfSpeech.NAME
          && Characters.isAllHan(query.folded(word.start(), word.end()))) {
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
  private static void addRendering(
      List<Reading> run, ExampleTranslator.Part part, Map<Reading, List<Sense>> renderings) {
    int offset = run.get(0).start();
    for (Reading word : run) {
      if (word.start() == offset + part.start()
          && word.end() == offset + part.end()
          && part.weight() > LEAST_SURE
          && !word.isUsers()) {
        double weight = Senses.INFERRED * part.weight();
        renderings
            .computeIfAbsent(word, key -> new ArrayList<>())
            .add(
                new Sense(
                    part.text(),
                    weight,
                    0.5,
                    PartOfSpeech.UNKNOWN,
                    Region.ANY,
                    Origin.EXAMPLE,
                    Map.of(SenseFeature.EXAMPLE.code(), 1.0)));
      }
    }
  }

  /** Whether a rendering is sure, and agrees with whatever the user has said of its word. */
  private static boolean isWanted(QueryText query, int offset, ExampleTranslator.Part part) {
    Map<String, Double> said =
        Chinese.confidences(query, offset + part.start(), offset + part.end());
    return part.weight() > LEAST_SURE
        && said.getOrDefault(part.text(), said.containsValue(1.0) ? 0.0 : 1.0) > 0;
  }
}
