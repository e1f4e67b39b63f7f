package org.solrclir.solr.internal.section;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.CommonParams;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.json.Json;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.StrategyCatalog;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.translate.Translator;

/** Reads a {@code clir} section, as JSON that anyone may have sent, back into a translation. */
public final class SectionReader {
  private static final int MAX_JSON_LENGTH = 1 << 20;
  private static final int MAX_CANDIDATES = 1024;
  private static final int MAX_SECTIONS = 16;

  private SectionReader() {}

  /**
   * The section that the client sent back for a query. The request's other queries, such as
   * filters, are translated as usual unless they have a section too.
   *
   * @throws IllegalArgumentException if there are sections, but none for the main query
   */
  public static Optional<Translation> sentBack(
      TranslationRequest request, StrategyCatalog strategies) {
    List<String> sections =
        ClirParams.values(request.params(), ClirParams.TRANSLATION).distinct().toList();
    if (sections.size() > MAX_SECTIONS) {
      throw new IllegalArgumentException(
          "the limit for " + ClirParams.TRANSLATION + " is " + MAX_SECTIONS);
    }
    String query = request.key().query();
    String main = request.request().getParams().get(CommonParams.Q, "");
    boolean local =
        request.localParams() != null && request.localParams().get(ClirParams.TRANSLATION) != null;
    Optional<Translation> found =
        sections.stream()
            .map(json -> read(json, local ? query : main, strategies))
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
  public static Translation read(String json, String query, StrategyCatalog strategies) {
    try {
      JsonNode section = Json.parse(json, MAX_JSON_LENGTH);
      String translated = section.path("query").asText(query);
      Translator.checkLength(translated);
      return new Translation(
          translated,
          Language.of(text(section, "from")),
          Language.of(text(section, "to")),
          strategies.named(text(section, "strategy")).name(),
          Json.list(
              section.required("segments"),
              "segments",
              Translator.MAX_QUERY_LENGTH,
              SectionReader::segment),
          Json.list(
              section.path("phrases"),
              "phrases",
              Translator.MAX_QUERY_LENGTH,
              node -> phrase(node, translated)),
          Json.list(section.path("notes"), "notes", Translator.MAX_QUERY_LENGTH, JsonNode::asText));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(ClirParams.TRANSLATION + ": " + e.getMessage(), e);
    }
  }

  private static Segment segment(JsonNode node) {
    List<Candidate> candidates =
        new ArrayList<>(
            Json.list(
                node.path("candidates"), "candidates", MAX_CANDIDATES, SectionReader::candidate));
    candidates.sort(Comparator.comparingDouble(Candidate::weight).reversed());
    return new Segment(
        node.path("text").asText(),
        node.path("start").asInt(-1),
        node.path("end").asInt(-1),
        node.path("importance").asDouble(1),
        candidates,
        node.path("unknown").asBoolean(),
        Json.list(
            node.path("suggestions"), "suggestions", MAX_CANDIDATES, SectionReader::candidate));
  }

  private static Candidate candidate(JsonNode node) {
    JsonNode confidence = node.path("confidence");
    if (node.hasNonNull("confidence") && !confidence.isNumber()) {
      throw new IllegalArgumentException("'confidence' must be a number from 0 to 1");
    }
    return new Candidate(
        text(node, "text"),
        node.path("weight").asDouble(0),
        Origin.of(node.path("origin").asText(Origin.PICK.code())),
        Evidence.NONE,
        confidence.isNumber() ? confidence.asDouble() : null,
        impact(node));
  }

  private static Double impact(JsonNode node) {
    JsonNode impact = node.path("impact");
    if (node.hasNonNull("impact") && !impact.isNumber()) {
      throw new IllegalArgumentException("'impact' must be a number");
    }
    return impact.isNumber() ? impact.asDouble() : null;
  }

  private static Phrase phrase(JsonNode node, String query) {
    if (node.path("end").asInt() > query.length()) {
      throw new IllegalArgumentException("a phrase lies outside the query");
    }
    return new Phrase(
        text(node, "text"),
        node.path("start").asInt(-1),
        node.path("end").asInt(-1),
        node.path("weight").asDouble(0),
        impact(node));
  }

  private static String text(JsonNode node, String name) {
    return Json.text(node.path(name), name);
  }
}
