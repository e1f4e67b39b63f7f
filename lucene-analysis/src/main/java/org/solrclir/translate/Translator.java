package org.solrclir.translate;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.select.PublishedMethod;
import org.solrclir.internal.syntax.ParsedQuery;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Phrase;
import org.solrclir.model.Translation;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;

/**
 * Translates queries. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * Translation translation =
 *     new Translator(Lexicon.bundled()).translate("奇异值分解", Statistics.of(reader, fields));
 * }</pre>
 */
public final class Translator {
  /** The longest query, in characters. */
  public static final int MAX_QUERY_LENGTH = 2000;

  private final LayeredLexicon lexicon;
  private final List<CandidateSource> candidateSources;

  /** A translator that looks words up in this lexicon. */
  public Translator(Lexicon lexicon) {
    this(lexicon, List.of());
  }

  /** A translator that also asks these sources; a later one overrules an earlier. */
  public Translator(Lexicon lexicon, List<CandidateSource> candidateSources) {
    this.lexicon = LayeredLexicon.of(lexicon);
    this.candidateSources = List.copyOf(candidateSources);
  }

  /** Translates with the {@linkplain TranslationOptions#DEFAULT default options}. */
  public Translation translate(String query, Statistics statistics) throws IOException {
    return translate(query, statistics, TranslationOptions.DEFAULT);
  }

  /**
   * Translates a query for searching the documents that have these statistics.
   *
   * @throws IllegalArgumentException if it is longer than {@link #MAX_QUERY_LENGTH}
   */
  public Translation translate(String query, Statistics statistics, TranslationOptions options)
      throws IOException {
    checkLength(query);
    Source source = new Source(query, lexiconFor(query), options);
    CorpusStatistics corpus = CorpusStatistics.of(statistics);
    corpus = source.uses(Feature.COOCCURRENCE) ? corpus : corpus.withoutPairs();
    Strategy strategy = options.strategy();

    Set<Language> languages = Direction.sources(source, options, corpus);
    Words words;
    Selection selection;
    if (strategy instanceof PublishedMethod published) {
      words = LongestMatch.read(source, languages);
      selection =
          published.select(words.choices(), corpus, () -> ParsedQuery.of(query, source.lexicon()));
    } else {
      words =
          new EvidenceReader(source, corpus, ReadingSources.of(languages, source, corpus)).read();
      selection = strategy.select(words.choices(), corpus);
    }

    Language from = Direction.main(query, languages, selection.segments());
    return new Translation(
        query,
        from,
        languages.isEmpty() ? from : from.other(),
        strategy.name(),
        selection.segments(),
        source.uses(Feature.PROXIMITY) ? phrases(words, selection, corpus) : List.of(),
        selection.notes());
  }

  /**
   * Refuses a query that is too long to translate.
   *
   * @throws IllegalArgumentException if it is longer than {@link #MAX_QUERY_LENGTH}
   */
  public static void checkLength(String query) {
    if (query.length() > MAX_QUERY_LENGTH) {
      throw new IllegalArgumentException(
          "the query has " + query.length() + " characters; the limit is " + MAX_QUERY_LENGTH);
    }
  }

  private LayeredLexicon lexiconFor(String query) throws IOException {
    LayeredLexicon all = lexicon;
    for (CandidateSource source : candidateSources) {
      all = all.with(source.lookUp(query));
    }
    return all;
  }

  /** The dictionary's phrases and the strategy's; of two that are indexed alike, the heavier. */
  private static List<Phrase> phrases(Words words, Selection selection, Statistics statistics) {
    Map<String, Phrase> byForm =
        Stream.concat(words.phrases().stream(), selection.phrases().stream())
            .collect(
                Collectors.toMap(
                    phrase -> statistics.form(phrase.text()),
                    phrase -> phrase,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Phrase::weight)),
                    LinkedHashMap::new));
    return List.copyOf(byForm.values());
  }
}
