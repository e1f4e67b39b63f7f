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

/** A translation as the {@code clir} section of a response. */
public final class SectionWriter {
  private static final String NAME = "clir";

  private SectionWriter() {}

  /** Adds the section to a client's response, unless that has one or may not show it. */
  public static void show(
      SolrQueryRequest request, SolrQueryResponse response, Translation translation) {
    if (response.getValues().get(NAME) == null
        && ClirParams.showsSection(request)
        && !RequestScope.isShard(request)) {
      response.add(NAME, write(translation, ClirParams.showsEvidence(request.getParams())));
    }
  }

  /** Where the section is hidden, switches off debugging, whose output shows the translation. */
  public static void hideFromDebugging(SolrQueryRequest request) {
    if (!ClirParams.showsSection(request)) {
      RequestScope.search(request).ifPresent(search -> search.setDebug(false));
    }
  }

  /** The section as maps and lists, which every response writer can write. */
  public static Map<String, Object> write(Translation translation, boolean withEvidence) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put("query", translation.query());
    section.put("from", translation.from().code());
    section.put("to", translation.to().code());
    section.put("strategy", translation.strategy());
    section.put("segments", translation.segments().stream().map(s -> of(s, withEvidence)).toList());
    section.put("phrases", translation.phrases().stream().map(SectionWriter::of).toList());
    if (!translation.notes().isEmpty()) {
      section.put("notes", translation.notes());
    }
    return section;
  }

  private static Map<String, Object> of(Segment segment, boolean withEvidence) {
    Map<String, Object> map = span(segment.text(), segment.start(), segment.end());
    map.put("importance", round(segment.importance()));
    map.put("candidates", segment.candidates().stream().map(c -> of(c, withEvidence)).toList());
    return map;
  }

  private static Map<String, Object> of(Phrase phrase) {
    Map<String, Object> map = span(phrase.text(), phrase.start(), phrase.end());
    map.put("weight", round(phrase.weight()));
    return map;
  }

  private static Map<String, Object> span(String text, int start, int end) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("text", text);
    map.put("start", start);
    map.put("end", end);
    return map;
  }

  private static Map<String, Object> of(Candidate candidate, boolean withEvidence) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("text", candidate.text());
    map.put("weight", round(candidate.weight()));
    map.put("origin", candidate.origin().code());
    if (withEvidence && !candidate.evidence().equals(Evidence.NONE)) {
      Map<String, Object> support = new LinkedHashMap<>();
      candidate
          .evidence()
          .support()
          .forEach((text, strength) -> support.put(text, round(strength)));
      Map<String, Object> evidence = new LinkedHashMap<>();
      evidence.put("prior", round(candidate.evidence().prior()));
      evidence.put("documents", candidate.evidence().documents());
      evidence.put("support", support);
      map.put("evidence", evidence);
    }
    return map;
  }

  private static double round(double value) {
    return new BigDecimal(value).round(new MathContext(4)).doubleValue();
  }

  /** Rounds a query's translation as its section does, so that both build the same query. */
  public static Translation rounded(String query, Translation translation) {
    List<Segment> segments = new ArrayList<>();
    for (Segment s : translation.segments()) {
      List<Candidate> candidates =
          s.candidates().stream().map(c -> c.withWeight(round(c.weight()))).toList();
      segments.add(new Segment(s.text(), s.start(), s.end(), round(s.importance()), candidates));
    }
    return new Translation(
        query,
        translation.from(),
        translation.to(),
        translation.strategy(),
        segments,
        translation.phrases().stream()
            .map(p -> new Phrase(p.text(), p.start(), p.end(), round(p.weight())))
            .toList(),
        translation.notes());
  }
}
