package org.solrclir.translate;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.confidence.LanguageBalance;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Lookup;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.pipeline.Choices;
import org.solrclir.internal.pipeline.LongQuery;
import org.solrclir.internal.pipeline.Proposer;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;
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
    if (!LongQuery.isLong(query)) {
      return translate(query, statistics, options, Proposer.MAX_SENSES);
    }
    Translation translation =
        translate(query, statistics, options.withoutCostlyFeatures(), LongQuery.MAX_SENSES);
    return translation.from() == translation.to()
        ? translation
        : translation.withNote(LongQuery.NOTE);
  }

  private Translation translate(
      String query, Statistics statistics, TranslationOptions options, int maxSenses)
      throws IOException {
    QueryText text = new QueryText(query, lookup(query, options));
    CorpusStatistics corpus =
        CorpusStatistics.of(statistics)
            .withPairs(options.uses(Feature.COOCCURRENCE))
            .withLanguages(options.uses(Feature.BALANCE));
    Set<Language> languages = Direction.sources(text, options, corpus);
    Pipeline steps = Pipeline.of(options, languages, maxSenses);
    Strategy strategy = options.strategy().forQuery(query, text.lexicon());

    Lattice lattice = steps.proposer().propose(text, corpus);
    Segmentation words = steps.decoder().decode(lattice, corpus);
    Choices choices = steps.expander().expand(words, corpus);
    Selection weighed = strategy.select(choices.words(), corpus);
    Selection selection = Doubts.of(weighed, languages, options.minConfidence(), corpus);

    Language from = Direction.main(query, languages, selection.segments());
    Translation translation =
        new Translation(
            query,
            from,
            languages.isEmpty() ? from : from.other(),
            strategy.name(),
            selection.segments(),
            options.uses(Feature.PROXIMITY) ? phrases(choices, selection, corpus) : List.of(),
            Stream.concat(words.corrections().stream(), selection.notes().stream()).toList());
    Translation balanced =
        LanguageBalance.apply(translation, corpus, options.uses(Feature.PROXIMITY));
    return Languages.unsupported(query)
        .map(name -> balanced.withNote("the query is in " + name + ", which is not translated"))
        .orElse(balanced);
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

  /** The lexicon with the sources' rows and the reader's picks on top. */
  private Lookup lookup(String query, TranslationOptions options) throws IOException {
    LayeredLexicon all = lexicon;
    for (CandidateSource source : candidateSources) {
      all = all.with(source.lookUp(query));
    }
    ScriptFolding folding = lexicon.compiled().folding();
    List<Pick> picks = options.picks();
    List<LexiconRow> rows = picks.stream().filter(p -> !p.isOfSpelling()).map(Pick::row).toList();
    if (!rows.isEmpty()) {
      all = all.with(new Layer(rows, Origin.PICK, folding));
    }
    Region region =
        options.region() == Region.ANY && options.uses(Feature.REGION)
            ? Languages.rulesOf(query).likelyRegion(query, folding)
            : options.region();
    // A translation that is added to a pinned word joins its pins.
    List<String> pinned =
        picks.stream()
            .filter(pick -> pick.action() == Pick.Action.PIN)
            .map(pick -> lexicon.key(pick.word()))
            .toList();
    return new Lookup(
        all,
        region,
        pairs(picks, p -> p.action() != Pick.Action.BAN && pinned.contains(lexicon.key(p.word()))),
        pairs(picks, p -> p.action() == Pick.Action.BAN && p.isOfSpelling()));
  }

  private static List<Map.Entry<String, String>> pairs(List<Pick> picks, Predicate<Pick> wanted) {
    return picks.stream().filter(wanted).map(p -> Map.entry(p.word(), p.translation())).toList();
  }

  /** The dictionary's phrases and the strategy's; of two that are indexed alike, the heavier. */
  private static List<Phrase> phrases(Choices choices, Selection selection, Statistics statistics) {
    Map<String, Phrase> byForm =
        Stream.concat(choices.phrases().stream(), selection.phrases().stream())
            .collect(
                Collectors.toMap(
                    phrase -> statistics.form(phrase.text()),
                    phrase -> phrase,
                    BinaryOperator.maxBy(Comparator.comparingDouble(Phrase::weight)),
                    LinkedHashMap::new));
    return List.copyOf(byForm.values());
  }
}
