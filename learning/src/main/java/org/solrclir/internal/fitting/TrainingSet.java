package org.solrclir.internal.fitting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.confidence.Observation;
import org.solrclir.internal.confidence.Support;
import org.solrclir.internal.confidence.WordSenses;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.pipeline.DecoderObserver;
import org.solrclir.model.Language;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/**
 * Queries with their twins, and the fields of an index that they are asked of.
 *
 * @param collections the names of those that the queries and the documents come from
 */
public record TrainingSet(
    Set<String> collections, IndexReader reader, List<SearchField> fields, List<Twin> twins) {
  /** Takes the default strategy's place, and notes what it would have weighed. */
  private static final class Observer implements Strategy, DecoderObserver {
    private Lattice lattice;
    private List<WordSenses> words;

    @Override
    public String name() {
      return "observer";
    }

    @Override
    public Segmentation decoded(Segmentation segmentation) {
      lattice = segmentation.lattice();
      return segmentation;
    }

    @Override
    public Selection select(List<Choice> choices, Statistics statistics) {
      words =
          choices.stream()
              .map(
                  c ->
                      WordSenses.of(
                          c.text(), c.start(), c.end(), c.importance(), c.senses(), statistics))
              .toList();
      return new Selection(List.of());
    }
  }

  @FunctionalInterface
  private interface Labeller<T> {
    List<T> label(Observer seen, Statistics statistics, Predicate<String> inTwin)
        throws IOException;
  }

  /** Each query's lattice. */
  List<LabelledLattice> lattices(LayeredLexicon lexicon) {
    return label(
        lexicon, (seen, statistics, inTwin) -> List.of(LabelledLattice.of(seen.lattice, inTwin)));
  }

  /** The words of all queries that have a translation. */
  List<LabelledWord> words(LayeredLexicon lexicon) {
    return label(
        lexicon,
        (seen, statistics, inTwin) -> {
          Support support = new Support(seen.words, statistics);
          return IntStream.range(0, seen.words.size())
              .filter(i -> !seen.words.get(i).senses().isEmpty())
              .mapToObj(
                  i ->
                      LabelledWord.of(
                          seen.words.get(i).language(),
                          Observation.of(seen.words, i, support, statistics),
                          inTwin))
              .toList();
        });
  }

  private <T> List<T> label(LayeredLexicon lexicon, Labeller<T> labeller) {
    Translator translator = new Translator(lexicon);
    return twins.parallelStream()
        .flatMap(
            twin -> {
              Observer observer = new Observer();
              Statistics statistics = Statistics.of(reader, fields);
              Language from = Languages.of(twin.query());
              try {
                translator.translate(
                    twin.query(),
                    statistics,
                    TranslationOptions.DEFAULT
                        .withStrategy(observer)
                        .withDirection(from, from.other()));
                return labeller
                    .label(
                        observer, statistics, twin.labels(statistics, lexicon.compiled().folding()))
                    .stream();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toList();
  }
}
