package org.solrclir.translate;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** How to translate. Start from {@link #DEFAULT}; each {@code with} method returns a copy. */
public final class TranslationOptions {
  /** The weighted strategy, with the direction and the region guessed. */
  public static final TranslationOptions DEFAULT =
      new TranslationOptions(
          null,
          Strategies.WEIGHTED,
          Region.ANY,
          Set.of(),
          List.of(),
          Candidate.DEFAULT_MIN_CONFIDENCE);

  private static final Set<Feature> COSTLY =
      Set.of(
          Feature.NAMES,
          Feature.COMPOUNDS,
          Feature.EXAMPLES,
          Feature.PINYIN,
          Feature.HOMOPHONES,
          Feature.COOCCURRENCE);

  private final Set<Language> from;
  private final Strategy strategy;
  private final Region region;
  private final Set<Feature> without;

  private final List<Pick> picks;
  private final double minConfidence;

  private TranslationOptions(
      Set<Language> from,
      Strategy strategy,
      Region region,
      Set<Feature> without,
      List<Pick> picks,
      double minConfidence) {
    this.minConfidence = minConfidence;
    this.picks = picks;
    this.from = from;
    this.strategy = strategy;
    this.region = region;
    this.without = without;
  }

  /** These options, weighing by another strategy. */
  public TranslationOptions withStrategy(Strategy newStrategy) {
    return new TranslationOptions(from, newStrategy, region, without, picks, minConfidence);
  }

  /** These options, favouring a region's senses; {@link Region#ANY} guesses it from the script. */
  public TranslationOptions withRegion(Region newRegion) {
    return new TranslationOptions(from, strategy, newRegion, without, picks, minConfidence);
  }

  /** These options, with exactly these features switched off. */
  public TranslationOptions without(Collection<Feature> features) {
    return new TranslationOptions(
        from, strategy, region, Set.copyOf(features), picks, minConfidence);
  }

  /**
   * These options, also without the features that cost most for each word: names, compounds,
   * examples, pinyin, homophones and co-occurrence. A very long query is always translated so.
   */
  public TranslationOptions withoutCostlyFeatures() {
    return without(Stream.concat(without.stream(), COSTLY.stream()).toList());
  }

  /** These options, with exactly these translations pinned, added or banned. */
  public TranslationOptions withPicks(List<Pick> newPicks) {
    return new TranslationOptions(
        from, strategy, region, without, List.copyOf(newPicks), minConfidence);
  }

  /**
   * These options, with another least confidence for a sound-alike to be searched and not only
   * suggested. Build the query with the same.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public TranslationOptions withMinConfidence(double least) {
    if (!(least >= 0 && least <= 1)) {
      throw new IllegalArgumentException("minConfidence must be from 0 to 1, not " + least);
    }
    return new TranslationOptions(from, strategy, region, without, picks, least);
  }

  /** The least confidence with which a candidate makes a document match. */
  public double minConfidence() {
    return minConfidence;
  }

  List<Pick> picks() {
    return picks;
  }

  /** These options, translating one language into another; nothing, if the two are the same. */
  public TranslationOptions withDirection(Language source, Language target) {
    return new TranslationOptions(
        source == target ? Set.of() : Set.of(source),
        strategy,
        region,
        without,
        picks,
        minConfidence);
  }

  /** The languages whose words are translated; empty if the query and the corpus are to decide. */
  Optional<Set<Language>> from() {
    return Optional.ofNullable(from);
  }

  /** The strategy that weighs the candidates. */
  public Strategy strategy() {
    return strategy;
  }

  Region region() {
    return region;
  }

  boolean uses(Feature feature) {
    return !without.contains(feature);
  }
}
