package org.solrclir.solr.internal.section;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.RequestScope;

/**
 * Writes a translation as the {@code clir} section of a response.
 *
 * @param minConfidence the confidence below which a candidate is marked as one that only ranks
 * @param documents how many documents have each candidate whose evidence is to be shown
 */
public record SectionWriter(double minConfidence, Map<String, Long> documents) {
  /** Writes only what is needed to build the query. */
  public static final SectionWriter FOR_SHARDS = new SectionWriter(0, Map.of());

  private static final String NAME = "clir";

  /** Whether a response is a client's, may show the section, and does not have it yet. */
  public static boolean isDue(SolrQueryRequest request, SolrQueryResponse response) {
    return response.getValues().get(NAME) == null
        && ClirParams.showsSection(request)
        && !RequestScope.isShard(request);
  }

  /** Adds the section to a response. */
  public void show(Translation translation, SolrQueryResponse response) {
    response.add(NAME, write(translation));
  }

  /** Where the section is hidden, switches off debugging, whose output shows the translation. */
  public static void hideFromDebugging(SolrQueryRequest request) {
    if (!ClirParams.showsSection(request)) {
      RequestScope.search(request).ifPresent(search -> search.setDebug(false));
    }
  }

  /** The section as maps and lists, which every response writer can write. */
  public Map<String, Object> write(Translation translation) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put("query", translation.query());
    section.put("from", translation.from().code());
    section.put("to", translation.to().code());
    section.put("strategy", translation.strategy());
    section.put("segments", translation.segments().stream().map(this::segment).toList());
    section.put("phrases", translation.phrases().stream().map(SectionWriter::phrase).toList());
    if (!translation.notes().isEmpty()) {
      section.put("notes", translation.notes());
    }
    return section;
  }

  private Map<String, Object> segment(Segment segment) {
    Map<String, Object> map = span(segment.text(), segment.start(), segment.end());
    map.put("importance", round(segment.importance()));
    map.put("candidates", segment.candidates().stream().map(this::candidate).toList());
    if (segment.unknown()) {
      map.put("unknown", true);
    }
    if (!segment.suggestions().isEmpty()) {
      map.put("suggestions", segment.suggestions().stream().map(this::candidate).toList());
    }
    return map;
  }

  private static Map<String, Object> phrase(Phrase phrase) {
    Map<String, Object> map = span(phrase.text(), phrase.start(), phrase.end());
    map.put("weight", round(phrase.weight()));
    if (phrase.impact() != null) {
      map.put("impact", phrase.impact());
    }
    return map;
  }

  private static Map<String, Object> span(String text, int start, int end) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("text", text);
    map.put("start", start);
    map.put("end", end);
    return map;
  }

  private Map<String, Object> candidate(Candidate candidate) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("text", candidate.text());
    map.put("weight", round(candidate.weight()));
    if (candidate.confidence() != null) {
      map.put("confidence", candidate.confidence());
    }
    if (candidate.impact() != null) {
      map.put("impact", candidate.impact());
    }
    if (!candidate.matches(minConfidence)) {
      map.put("matches", false);
    }
    map.put("origin", candidate.origin().code());
    if (documents.containsKey(candidate.text()) && !candidate.evidence().equals(Evidence.NONE)) {
      map.put("evidence", evidence(candidate.evidence(), documents.get(candidate.text())));
    }
    return map;
  }

  private static Map<String, Object> evidence(Evidence evidence, long documents) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("prior", round(evidence.prior()));
    map.put("documents", documents);
    map.put("support", round(evidence.support()));
    if (!evidence.features().isEmpty()) {
      map.put("features", round(evidence.features()));
    }
    return map;
  }

  private static Map<String, Double> round(Map<String, Double> values) {
    Map<String, Double> rounded = new LinkedHashMap<>(values);
    rounded.replaceAll((name, value) -> Double.isFinite(value) ? round(value) : value);
    return rounded;
  }

  private static double round(double value) {
    return new BigDecimal(value).round(new MathContext(4)).doubleValue();
  }

  /**
   * Rounds a query's translation as its section does, so that both build the same query. A
   * confidence stays as it is if rounding would take it across {@code minConfidence}.
   */
  public static Translation rounded(String query, Translation translation, double minConfidence) {
    List<Segment> segments = new ArrayList<>();
    for (Segment s : translation.segments()) {
      segments.add(
          new Segment(
              s.text(),
              s.start(),
              s.end(),
              round(s.importance()),
              s.candidates().stream().map(c -> rounded(c, minConfidence)).toList(),
              s.unknown(),
              s.suggestions().stream().map(c -> rounded(c, minConfidence)).toList()));
    }
    return new Translation(
        query,
        translation.from(),
        translation.to(),
        translation.strategy(),
        segments,
        translation.phrases().stream()
            .map(p -> new Phrase(p.text(), p.start(), p.end(), round(p.weight()), p.impact()))
            .toList(),
        translation.notes());
  }

  private static Candidate rounded(Candidate c, double minConfidence) {
    Double confidence = c.confidence();
    if (confidence != null && round(confidence) >= minConfidence == c.matches(minConfidence)) {
      confidence = round(confidence);
    }
    return new Candidate(
        c.text(), round(c.weight()), c.origin(), c.evidence(), confidence, c.impact());
  }
}
