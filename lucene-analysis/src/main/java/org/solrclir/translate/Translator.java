package org.solrclir.translate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.solrclir.corpus.Corpus;
import org.solrclir.corpus.Counts;
import org.solrclir.corpus.Matches;
import org.solrclir.corpus.PairCounts;
import org.solrclir.corpus.Statistics;
import org.solrclir.corpus.WordPattern;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Phrase;
import org.solrclir.model.Translation;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;
import org.solrclir.syntax.ParsedQuery;
import org.solrclir.syntax.TripleTable;

/**
 * Translates queries. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * Translation translation =
 *     new Translator(Lexicon.bundled()).translate("奇异值分解", new IndexCorpus(reader, fields));
 * }</pre>
 */
public final class Translator {
  /** The longest query, in characters. */
  public static final int MAX_QUERY_LENGTH = 2000;

  private final Lexicon lexicon;
  private final List<TripleTable> usage;

  /** A translator that looks words up in this lexicon. */
  public Translator(Lexicon lexicon) {
    this(lexicon, List.of());
  }

  /** A translator whose {@code triple} strategy takes the query language's triples from these. */
  public Translator(Lexicon lexicon, List<TripleTable> usage) {
    this.lexicon = lexicon;
    this.usage = List.copyOf(usage);
  }

  /** Translates with the {@linkplain TranslationOptions#DEFAULT default options}. */
  public Translation translate(String query, Corpus corpus) throws IOException {
    return translate(query, corpus, TranslationOptions.DEFAULT);
  }

  /**
   * Translates a query for searching a corpus.
   *
   * @throws IllegalArgumentException if it is longer than {@link #MAX_QUERY_LENGTH}
   */
  public Translation translate(String query, Corpus corpus, TranslationOptions options)
      throws IOException {
    checkLength(query);
    Source source = new Source(query, lexicon, options);
    Statistics statistics =
        new Statistics(options.uses(Feature.COOCCURRENCE) ? corpus : withoutPairs(corpus));
    Strategy strategy = options.strategy();
    Set<Language> languages = Direction.sources(source, options, statistics);
    EvidenceReader.Result words =
        strategy.isAsPublished()
            ? new EvidenceReader.Result(LongestMatch.read(source, languages), List.of())
            : new EvidenceReader(source, statistics, sources(languages, options, statistics))
                .read();
    Selection selection =
        strategy.select(
            words.choices(), statistics, () -> ParsedQuery.of(query, source.lexicon(), usage));
    Map<String, Phrase> phrases = new LinkedHashMap<>();
    if (options.uses(Feature.PROXIMITY)) {
      Stream.concat(words.phrases().stream(), selection.phrases().stream())
          .forEach(
              p ->
                  phrases.merge(
                      statistics.form(p.text()),
                      p,
                      BinaryOperator.maxBy(Comparator.comparingDouble(Phrase::weight))));
    }
    Language from = Direction.main(query, languages, selection.segments());
    return new Translation(
        query,
        from,
        languages.isEmpty() ? from : from.other(),
        strategy.name(),
        selection.segments(),
        List.copyOf(phrases.values()),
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

  private static List<ReadingSource> sources(
      Set<Language> languages, TranslationOptions options, Statistics statistics) {
    List<ReadingSource> sources = new ArrayList<>();
    sources.add((source, earlier) -> Literals.read(source));
    if (languages.contains(Language.CHINESE)) {
      sources.addAll(chinese(options, statistics));
    }
    if (languages.contains(Language.ENGLISH)) {
      sources.addAll(english(options, statistics));
    }
    return sources;
  }

  private static List<ReadingSource> english(TranslationOptions options, Statistics statistics) {
    List<ReadingSource> sources = new ArrayList<>();
    sources.add((source, earlier) -> EnglishEntries.read(source));
    if (options.uses(Feature.NAMES)) {
      sources.add(new EnglishNames(statistics));
    }
    if (options.uses(Feature.NUMBERS)) {
      sources.add((source, earlier) -> EnglishDates.read(source));
    }
    return sources;
  }

  private static List<ReadingSource> chinese(TranslationOptions options, Statistics statistics) {
    List<ReadingSource> sources = new ArrayList<>();
    sources.add((source, earlier) -> LexiconEntries.read(source));
    if (options.uses(Feature.NAMES)) {
      sources.add(new TransliteratedNames(statistics));
      sources.add(RomanizedNames::read);
    }
    if (options.uses(Feature.NUMBERS)) {
      sources.add((source, earlier) -> Numbers.read(source));
    }
    if (options.uses(Feature.COMPOUNDS)) {
      sources.add(Affixes::read);
    }
    return sources;
  }

  private static Corpus withoutPairs(Corpus corpus) {
    return new Corpus() {
      @Override
      public String form(String expression) {
        return corpus.form(expression);
      }

      @Override
      public Counts count(Collection<String> expressions) throws IOException {
        return corpus.count(expressions);
      }

      @Override
      public PairCounts countPairs(List<String> expressions, int window) {
        return PairCounts.NONE;
      }

      @Override
      public List<Matches> match(List<WordPattern> patterns) throws IOException {
        return corpus.match(patterns);
      }

      @Override
      public Map<String, Long> countTriples(List<String> keys) throws IOException {
        return corpus.countTriples(keys);
      }
    };
  }
}
