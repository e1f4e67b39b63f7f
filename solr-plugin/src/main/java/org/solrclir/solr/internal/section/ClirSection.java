package org.solrclir.solr.internal.section;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.search.QParser;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategies;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.translate.Translator;

/** A translation as the {@code clir} section of a response, and back again from JSON. */
public final class ClirSection {
  public static final String NAME = "clir";

  private static final int MAX_JSON_LENGTH = 1 << 20;
  private static final int MAX_CANDIDATES = 1024;
  private static final int MAX_SECTIONS = 16;

  private ClirSection() {}

  public static Map<String, Object> of(Translation translation, boolean withEvidence) {
    Map<String, Object> section = new LinkedHashMap<>();
    section.put("query", translation.query());
    section.put("from", translation.from().code());
    section.put("to", translation.to().code());
    section.put("strategy", translation.strategy());
    section.put("segments", translation.segments().stream().map(s -> of(s, withEvidence)).toList());
    section.put("phrases", translation.phrases().stream().map(ClirSection::of).toList());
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

  /** The translation of a query with the weights that its section shows, so both search alike. */
  public static Translation asShown(String query, Translation translation) {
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

  /**
   * The section that the client sent back for a parser's query. The request's other queries, such
   * as filters, are translated as usual unless they have a section too.
   *
   * @throws IllegalArgumentException if there are sections, but none for the main query
   */
  public static Optional<Translation> sentBack(QParser parser, SolrParams params) {
    List<String> sections = ClirParams.values(params, ClirParams.TRANSLATION).distinct().toList();
    if (sections.size() > MAX_SECTIONS) {
      throw new IllegalArgumentException(
          "the limit for " + ClirParams.TRANSLATION + " is " + MAX_SECTIONS);
    }
    String query = parser.getString();
    String main = parser.getReq().getParams().get(CommonParams.Q, "");
    boolean local =
        parser.getLocalParams() != null
            && parser.getLocalParams().get(ClirParams.TRANSLATION) != null;
    Optional<Translation> found =
        sections.stream()
            .map(json -> read(json, local ? query : main))
            .filter(translation -> translation.query().equals(query))
            .findFirst();
    if (found.isEmpty() && !sections.isEmpty() && (local || query.equals(main))) {
      throw new IllegalArgumentException(
          ClirParams.TRANSLATION + " is the translation of another query");
    }
    return found;
  }

  /**
   * Reads a section that a client or another node sent.
   *
   * @param query the text that it translates, if it does not say
   * @throws IllegalArgumentException if it is not a section, or is beyond a limit
   */
  public static Translation read(String json, String query) {
    try {
      JsonNode section = Json.parse(json, MAX_JSON_LENGTH);
      String translated = section.path("query").asText(query);
      Translator.checkLength(translated);
      return new Translation(
          translated,
          Language.of(text(section, "from")),
          Language.of(text(section, "to")),
          Strategies.named(text(section, "strategy")).name(),
          Json.list(
              section.required("segments"),
              "segments",
              Translator.MAX_QUERY_LENGTH,
              ClirSection::segment),
          Json.list(
              section.path("phrases"),
              "phrases",
              Translator.MAX_QUERY_LENGTH,
              node -> phrase(node, translated)),
          List.of());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(ClirParams.TRANSLATION + ": " + e.getMessage(), e);
    }
  }

  private static Segment segment(JsonNode node) {
    List<Candidate> candidates =
        new ArrayList<>(
            Json.list(
                node.path("candidates"), "candidates", MAX_CANDIDATES, ClirSection::candidate));
    candidates.sort(Comparator.comparingDouble(Candidate::weight).reversed());
    return new Segment(
        node.path("text").asText(),
        node.path("start").asInt(-1),
        node.path("end").asInt(-1),
        node.path("importance").asDouble(1),
        candidates);
  }

  private static Candidate candidate(JsonNode node) {
    return new Candidate(
        text(node, "text"),
        node.path("weight").asDouble(0),
        Origin.of(node.path("origin").asText(Origin.PICK.code())));
  }

  private static Phrase phrase(JsonNode node, String query) {
    if (node.path("end").asInt() > query.length()) {
      throw new IllegalArgumentException("a phrase lies outside the query");
    }
    return new Phrase(
        text(node, "text"),
        node.path("start").asInt(-1),
        node.path("end").asInt(-1),
        node.path("weight").asDouble(0));
  }

  private static String text(JsonNode node, String name) {
    return Json.text(node.path(name), name);
  }
}
