package org.solrclir.solr.internal.request;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.select.Strategies;
import org.solrclir.translate.Feature;
import org.solrclir.translate.Pick;
import org.solrclir.translate.TranslationOptions;

/** The plugin's request parameters, each named once with its default and range. */
public final class ClirParams {
  /** The prefix of all their names. */
  public static final String PREFIX = "clir.";

  /** A strategy's name; {@code weighted} by default. */
  private static final String STRATEGY = "clir.strategy";

  /** The decay rate of the {@code decay} strategy, from 0 to 10; 0.8 by default. */
  private static final String ALPHA = "clir.alpha";

  /** {@code CN}, {@code TW} or {@code HK}; guessed from the script by default. */
  private static final String REGION = "clir.region";

  /** {@code zh} or {@code en}; by default they follow from the query and the fields. */
  private static final String FROM = "clir.from";

  private static final String TO = "clir.to";

  /** Features to switch off, separated by commas; none by default. */
  private static final String WITHOUT = "clir.without";

  /**
   * {@code word:translation} pins, {@code word:+translation} adds, {@code word:-translation} bans.
   */
  private static final String PICK = "clir.pick";

  /** The least confidence with which a candidate makes a document match, from 0 to 1. */
  private static final String MIN_CONFIDENCE = "clir.minConfidence";

  /**
   * {@code zh} or {@code en}, with a factor from 1 to 100 as in {@code zh^1.5}; none by default.
   */
  private static final String FAVOUR = "clir.favour";

  /** Whether the response has the {@code clir} section; true by default. */
  public static final String SECTION = "clir.section";

  /** Whether facets get labels, or in which language; false by default. */
  public static final String LABELS = "clir.labels";

  /** {@code false} neither reads nor fills the cache of translations; true by default. */
  static final String CACHE = "clir.cache";

  /** A section, as JSON, to search for in place of translating its query again. */
  public static final String TRANSLATION = "clir.translation";

  /** A lexicon file that stands in for the adapted layer; see {@link TrialRows}. */
  public static final String ADAPTED = "clir.adapted";

  /** The prefix of the parameters that only nodes should send. */
  public static final String SHARD_PREFIX = "clir.shard.";

  private static final int MAX_PICKS = 100;
  private static final int MAX_PICK_LENGTH = 200;
  private static final Pattern COMMAS = Pattern.compile("[,\\s]+");
  private static final Pattern PICK_SYNTAX = Pattern.compile("([^:：]+)[:：]([+-]?)(.+)");

  private ClirParams() {}

  /** The options that the parameters ask for. */
  public static TranslationOptions options(SolrParams params, StrategyCatalog strategies) {
    double alpha = params.getDouble(ALPHA, Strategies.PUBLISHED_DECAY_RATE);
    if (!(alpha >= 0 && alpha <= 10)) {
      throw new IllegalArgumentException(ALPHA + " must be from 0 to 10, not " + alpha);
    }
    TranslationOptions options = TranslationOptions.DEFAULT;
    for (String name : values(params, STRATEGY).limit(1).toList()) {
      options = options.withStrategy(named(STRATEGY, () -> strategies.named(name, alpha)));
    }
    options = region(params).map(options::withRegion).orElse(options);
    Optional<Language> from = language(params, FROM);
    Optional<Language> to = language(params, TO);
    if (from.isPresent() || to.isPresent()) {
      options =
          options.withDirection(
              from.orElseGet(() -> to.get().other()), to.orElseGet(() -> from.get().other()));
    }
    List<Feature> without =
        values(params, WITHOUT)
            .flatMap(list -> COMMAS.splitAsStream(list))
            .filter(name -> !name.isEmpty())
            .map(name -> named(WITHOUT, () -> Feature.of(name)))
            .toList();
    List<Pick> picks = values(params, PICK).map(ClirParams::pick).toList();
    if (picks.size() > MAX_PICKS) {
      throw new IllegalArgumentException("the limit for " + PICK + " is " + MAX_PICKS + " values");
    }
    return options.without(without).withPicks(picks).withMinConfidence(minConfidence(params));
  }

  /** The least confidence with which a candidate makes a document match. */
  public static double minConfidence(SolrParams params) {
    Optional<String> value = values(params, MIN_CONFIDENCE).findFirst();
    double least =
        value
            .map(text -> named(MIN_CONFIDENCE, () -> Double.valueOf(text)))
            .orElse(Candidate.DEFAULT_MIN_CONFIDENCE);
    if (!(least >= 0 && least <= 1)) {
      throw new IllegalArgumentException(MIN_CONFIDENCE + " must be from 0 to 1, not " + least);
    }
    return least;
  }

  /** The language whose documents are to rank higher, if the parameters name one. */
  public static Optional<Favour> favour(SolrParams params) {
    return values(params, FAVOUR).findFirst().map(text -> named(FAVOUR, () -> Favour.parse(text)));
  }

  /** Whether the request may use the cache of translations. */
  public static boolean usesCache(SolrParams params) {
    return params.getBool(CACHE, true);
  }

  /** The reader's region, if the parameters name one. */
  public static Optional<Region> region(SolrParams params) {
    return values(params, REGION).findFirst().map(name -> named(REGION, () -> Region.of(name)));
  }

  private static Optional<Language> language(SolrParams params, String name) {
    return values(params, name).findFirst().map(code -> named(name, () -> Language.of(code)));
  }

  /** The values that are not blank; a form sends its empty fields too. */
  public static Stream<String> values(SolrParams params, String name) {
    return Stream.ofNullable(params.getParams(name))
        .flatMap(Arrays::stream)
        .filter(v -> v != null && !v.isBlank());
  }

  private static <T> T named(String parameter, Supplier<T> value) {
    try {
      return value.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(parameter + ": " + e.getMessage(), e);
    }
  }

  private static Pick pick(String value) {
    if (value.length() > MAX_PICK_LENGTH) {
      throw new IllegalArgumentException(
          "the limit for a " + PICK + " is " + MAX_PICK_LENGTH + " characters");
    }
    Matcher parts = PICK_SYNTAX.matcher(value.strip());
    if (!parts.matches() || parts.group(3).isBlank()) {
      throw new IllegalArgumentException(
          PICK
              + " takes word:translation, word:+translation or word:-translation, not '"
              + value
              + "'");
    }
    Pick.Action action =
        switch (parts.group(2)) {
          case "-" -> Pick.Action.BAN;
          case "+" -> Pick.Action.ADD;
          default -> Pick.Action.PIN;
        };
    return new Pick(parts.group(1).strip(), parts.group(3).strip(), action);
  }

  /** Whether the section may be shown. Local parameters cannot override a handler's invariant. */
  public static boolean showsSection(SolrQueryRequest request) {
    return request.getParams().getBool(SECTION, true);
  }

  /** Whether the request asks for the evidence behind the weights. */
  public static boolean showsEvidence(SolrParams params) {
    return params.getBool(CommonParams.DEBUG_QUERY, false)
        || values(params, CommonParams.DEBUG).anyMatch(Set.of("true", "all", "query")::contains);
  }
}
