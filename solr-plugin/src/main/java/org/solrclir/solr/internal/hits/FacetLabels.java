package org.solrclir.solr.internal.hits;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.gist.LabelTranslator;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TimeLimit;

/**
 * The labels that one request asks for.
 *
 * @param to the reader's language; empty for the one that most of each facet's values are not in
 * @param time the request's limit, at which the remaining values go without labels
 */
public record FacetLabels(Optional<Language> to, Region region, TimeLimit time) {
  private static final String SECTION = "clir.labels";

  /** The most values that are looked up for one request. */
  private static final int MAX_VALUES = 2000;

  private static final int MAX_VALUE_LENGTH = 200;

  /** What a request asks for. A shard is asked for nothing, since its coordinator labels. */
  public static Optional<FacetLabels> askedBy(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    String value = ClirParams.values(params, ClirParams.LABELS).findFirst().orElse("false");
    try {
      return RequestScope.isShard(request)
          ? Optional.empty()
          : read(value, params, TimeLimit.of(request));
    } catch (IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  private static Optional<FacetLabels> read(String value, SolrParams params, TimeLimit time) {
    Optional<Language> chinese = Optional.of(Language.CHINESE);
    return Optional.ofNullable(
        switch (value.strip().toLowerCase(Locale.ROOT)) {
          case "false", "off", "no" -> null;
          case "true", "on", "yes" -> new FacetLabels(Optional.empty(), regionOf(params), time);
          case "en" -> new FacetLabels(Optional.of(Language.ENGLISH), regionOf(params), time);
          case "zh" -> new FacetLabels(chinese, regionOf(params), time);
          case "zh-hans" -> new FacetLabels(chinese, Region.CN, time);
          case "zh-hant" ->
              new FacetLabels(chinese, regionOf(params) == Region.HK ? Region.HK : Region.TW, time);
          default ->
              throw new IllegalArgumentException(
                  ClirParams.LABELS
                      + " takes true, false, zh, zh-Hans, zh-Hant or en, not '"
                      + value
                      + "'");
        });
  }

  private static Region regionOf(SolrParams params) {
    return TranslateArguments.region(new ModifiableSolrParams(), params);
  }

  /** Adds the section to a response whose facets are complete, and says if time ran out. */
  public void addTo(NamedList<Object> response, Lexicon lexicon) {
    Map<String, Set<String>> facets = FacetValues.of(response);
    int share = share(facets.values());
    Map<String, Map<String, String>> section = new LinkedHashMap<>();
    AtomicBoolean cutShort = new AtomicBoolean();
    BooleanSupplier hasTime =
        () -> {
          cutShort.set(time.spent() >= 1);
          return !cutShort.get();
        };
    facets.forEach(
        (name, all) -> {
          List<String> values =
              all.stream().limit(share).filter(v -> v.length() <= MAX_VALUE_LENGTH).toList();
          Language reader = to.orElseGet(() -> languageOf(values).other());
          section.put(
              name,
              LabelTranslator.labels(
                  LayeredLexicon.of(lexicon), name, values, reader, region, hasTime));
        });
    response.add(SECTION, section);
    if (cutShort.get() && response.get("responseHeader") instanceof NamedList<?> header) {
      markPartial(header);
    }
  }

  @SuppressWarnings("unchecked") // A response's header holds any object.
  private static void markPartial(NamedList<?> header) {
    if (header.get(SolrQueryResponse.RESPONSE_HEADER_PARTIAL_RESULTS_KEY) == null) {
      ((NamedList<Object>) header).add(SolrQueryResponse.RESPONSE_HEADER_PARTIAL_RESULTS_KEY, true);
    }
  }

  /** How many values of each facet fit the limit, so that a long one leaves room for the rest. */
  private static int share(Collection<Set<String>> facets) {
    int[] sizes = facets.stream().mapToInt(Set::size).sorted().toArray();
    int room = MAX_VALUES;
    for (int i = 0; i < sizes.length; i++) {
      int even = room / (sizes.length - i);
      if (sizes[i] > even) {
        return even;
      }
      room -= sizes[i];
    }
    return MAX_VALUES;
  }

  /** Chinese catalogues have many values in Latin letters, and English ones few in Chinese. */
  private static Language languageOf(List<String> values) {
    long chinese = values.stream().filter(Characters::hasHan).count();
    return chinese > 0 && 3 * chinese >= values.size() ? Language.CHINESE : Language.ENGLISH;
  }
}
