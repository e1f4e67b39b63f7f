package org.solrclir.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.confidence.Estimate;
import org.solrclir.internal.confidence.LanguageBalance;
import org.solrclir.internal.confidence.Observation;
import org.solrclir.internal.confidence.Support;
import org.solrclir.internal.confidence.WordSenses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Segment;

/**
 * Keeps several translations of each word, weighted by the {@linkplain Estimate probability} that
 * each is the right one.
 */
final class Weighted implements Strategy {
  private final Supplier<Coefficients> coefficients;

  Weighted(Supplier<Coefficients> coefficients) {
    this.coefficients = coefficients;
  }

  @Override
  public String name() {
    return "weighted";
  }

  @Override
  public Strategy forQuery(String query, Lexicon lexicon) {
    return new Weighted(LayeredLexicon.of(lexicon)::coefficients);
  }

  @Override
  public Selection select(List<Choice> choices, Statistics statistics) throws IOException {
    List<WordSenses> words =
        choices.stream()
            .map(
                c ->
                    WordSenses.of(
                        c.text(), c.start(), c.end(), c.importance(), c.senses(), statistics))
            .toList();
    Support support = new Support(words, statistics);
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      List<Observation> observations = Observation.of(words, i, support, statistics);
      segments.add(new Shortlist(choices.get(i), coefficients.get(), statistics).of(observations));
    }
    return new Selection(
        segments,
        Neighbours.phrases(
            LanguageBalance.forPhrases(segments, statistics), support.associations()));
  }
}
