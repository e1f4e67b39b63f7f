package org.solrclir.solr.internal.prefetch;

import java.io.IOException;
import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.segment.SegmentationMode;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** A translation that is run only to see what it asks of the corpus. */
public record DryRun(Translator translator, String query, TranslationOptions options) {
  /** Ends a translation after its expansion. */
  private record NoSelection(String name, SegmentationMode segmentation) implements Strategy {
    @Override
    public Selection select(List<Choice> choices, Statistics statistics) {
      return new Selection(List.of());
    }
  }

  /**
   * Runs it. Only the default strategy is ever run, so a user's own never sees guessed counts.
   *
   * @param weighs whether to go on to the step that asks for pairs
   */
  void run(Corpus corpus, boolean weighs) throws IOException {
    Strategy strategy = options.strategy();
    translator.translate(
        query,
        new CorpusStatistics(corpus),
        weighs && strategy == Strategies.WEIGHTED
            ? options
            : options.withStrategy(new NoSelection(strategy.name(), strategy.segmentation())));
  }
}
