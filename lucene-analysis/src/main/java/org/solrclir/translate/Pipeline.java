package org.solrclir.translate;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solrclir.internal.lang.en.BrokenWords;
import org.solrclir.internal.lang.en.EnglishDates;
import org.solrclir.internal.lang.en.EnglishEntries;
import org.solrclir.internal.lang.en.EnglishNames;
import org.solrclir.internal.lang.en.ModelNumbers;
import org.solrclir.internal.lang.zh.Affixes;
import org.solrclir.internal.lang.zh.Audiences;
import org.solrclir.internal.lang.zh.ChineseEntries;
import org.solrclir.internal.lang.zh.ExamplePhrases;
import org.solrclir.internal.lang.zh.GlossaryTerms;
import org.solrclir.internal.lang.zh.Homophones;
import org.solrclir.internal.lang.zh.Morphemes;
import org.solrclir.internal.lang.zh.NearEntries;
import org.solrclir.internal.lang.zh.Numbers;
import org.solrclir.internal.lang.zh.Ordinals;
import org.solrclir.internal.lang.zh.Pinyin;
import org.solrclir.internal.lang.zh.Quantities;
import org.solrclir.internal.lang.zh.RomanizedNames;
import org.solrclir.internal.lang.zh.ShopWords;
import org.solrclir.internal.lang.zh.TransliteratedNames;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.pipeline.Compounds;
import org.solrclir.internal.pipeline.Decoder;
import org.solrclir.internal.pipeline.DecoderObserver;
import org.solrclir.internal.pipeline.DictionaryPhrases;
import org.solrclir.internal.pipeline.Expander;
import org.solrclir.internal.pipeline.ListedSenses;
import org.solrclir.internal.pipeline.Literals;
import org.solrclir.internal.pipeline.LongestMatch;
import org.solrclir.internal.pipeline.MixedSenses;
import org.solrclir.internal.pipeline.MostProbablePath;
import org.solrclir.internal.pipeline.Proposer;
import org.solrclir.internal.pipeline.RivalSplits;
import org.solrclir.internal.pipeline.Variants;
import org.solrclir.model.Language;
import org.solrclir.select.Strategy;

/**
 * The steps of one translation, with the sources that its options leave on. A new source takes one
 * line here.
 */
record Pipeline(Proposer proposer, Decoder decoder, Expander expander) {
  /** The sources of readings, in the order in which they are asked. */
  private static final List<Source<ReadingSource>> READINGS =
      List.of(
          new Source<>(ChineseEntries::read, Language.CHINESE),
          new Source<>(GlossaryTerms::read, Language.CHINESE, Feature.PHRASES),
          new Source<>(TransliteratedNames::read, Language.CHINESE, Feature.NAMES),
          new Source<>(RomanizedNames::read, Language.CHINESE, Feature.NAMES),
          new Source<>(Numbers::read, Language.CHINESE, Feature.NUMBERS),
          new Source<>(Affixes::read, Language.CHINESE, Feature.COMPOUNDS),
          new Source<>(EnglishEntries::read, Language.ENGLISH),
          new Source<>(EnglishNames::read, Language.ENGLISH, Feature.NAMES),
          new Source<>(EnglishDates::read, Language.ENGLISH, Feature.NUMBERS),
          new Source<>(Quantities::read, Feature.NUMBERS),
          new Source<>(Ordinals::read, Language.CHINESE, Feature.NUMBERS),
          new Source<>(ModelNumbers::read, Feature.VARIANTS),
          new Source<>(BrokenWords::read, Feature.VARIANTS),
          new Source<>(Audiences::read, Language.CHINESE, Feature.SHOP_WORDS),
          new Source<>(ShopWords::read, Language.CHINESE, Feature.SHOP_WORDS),
          new Source<>(Homophones::read, Language.CHINESE, Feature.HOMOPHONES),
          new Source<>(Pinyin::read, Feature.PINYIN));

  /** The sources of further candidates for the words, likewise. */
  private static final List<Source<SenseSource>> SENSES =
      List.of(
          new Source<>(RivalSplits::expand, Feature.RIVAL_SPLITS),
          new Source<>(DictionaryPhrases::expand, Feature.PHRASES),
          new Source<>(ExamplePhrases::expand, Language.CHINESE, Feature.EXAMPLES),
          new Source<>(Compounds::expand, Feature.COMPOUNDS),
          new Source<>(Morphemes::expand, Language.CHINESE, Feature.COMPOUNDS),
          new Source<>(
              NearEntries::expand, Language.CHINESE, Feature.COMPOUNDS, Feature.NEAR_ENTRIES),
          new Source<>(Variants::expand, Feature.VARIANTS),
          new Source<>(ModelNumbers::expand, Feature.VARIANTS),
          new Source<>(ShopWords::expand, Language.CHINESE, Feature.SHOP_WORDS));

  /** A source, the languages whose words it reads, and the features that it needs. */
  private record Source<T>(T source, Set<Language> languages, Set<Feature> features) {
    Source(T source, Language language, Feature... features) {
      this(source, Set.of(language), Set.of(features));
    }

    Source(T source, Feature feature) {
      this(source, Set.of(Language.values()), Set.of(feature));
    }
  }

  /**
   * The pipeline that the options' strategy asks for, to translate the words of these languages.
   *
   * @param maxSenses the most senses of a reading that the most probable path considers
   */
  static Pipeline of(TranslationOptions options, Set<Language> languages, int maxSenses) {
    return switch (options.strategy().segmentation()) {
      case MOST_PROBABLE ->
          new Pipeline(
              new Proposer(
                  readings(languages, options::uses),
                  senses -> Proposer.heaviest(senses, maxSenses)),
              observed(
                  new MostProbablePath(options.uses(Feature.RIVAL_SPLITS)), options.strategy()),
              new MixedSenses(
                  enabled(SENSES, languages, options::uses).toList(),
                  options.uses(Feature.IMPORTANCE)));
      case LONGEST_MATCH ->
          new Pipeline(
              new Proposer(readings(languages, feature -> false), Proposer::mainSenses),
              new LongestMatch(options.uses(Feature.PHRASES)),
              new ListedSenses());
    };
  }

  private static Decoder observed(Decoder decoder, Strategy strategy) {
    return strategy instanceof DecoderObserver observer
        ? (lattice, statistics) -> observer.decoded(decoder.decode(lattice, statistics))
        : decoder;
  }

  private static List<ReadingSource> readings(Set<Language> languages, Predicate<Feature> on) {
    return Stream.concat(Stream.of(Literals::read), enabled(READINGS, languages, on)).toList();
  }

  private static <T> Stream<T> enabled(
      List<Source<T>> sources, Set<Language> languages, Predicate<Feature> on) {
    return sources.stream()
        .filter(source -> !Collections.disjoint(source.languages, languages))
        .filter(source -> source.features.stream().allMatch(on))
        .map(Source::source);
  }
}
