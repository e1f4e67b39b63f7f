package org.solrclir.solr;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategies;
import org.solrclir.translate.Translator;

/** A translation as the {@code clir} section of a response, and back again from JSON. */
final class ClirSection {
  static final String NAME = "clir";

  static final ObjectMapper JSON = new ObjectMapper();

  private static final int MAX_JSON_LENGTH = 1 << 20;
  private static final int MAX_CANDIDATES = 100;
  private static final int MAX_TEXT_LENGTH = 300;

  private ClirSection() {}

  static Map<String, Object> of(Translation translation, boolean withEvidence) {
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

  /** The translation with the weights that its section shows, so that both search alike. */
  static Translation asShown(Translation translation) {
    List<Segment> segments = new ArrayList<>();
    for (Segment s : translation.segments()) {
      List<Candidate> candidates =
          s.candidates().stream().map(c -> c.withWeight(round(c.weight()))).toList();
      segments.add(new Segment(s.text(), s.start(), s.end(), round(s.importance()), candidates));
    }
    return translation.with(
        segments,
        translation.phrases().stream()
            .map(p -> new Phrase(p.text(), p.start(), p.end(), round(p.weight())))
            .toList());
  }

  static String toJson(Object value) {
    return JSON.valueToTree(value).toString();
  }

  /** Parses JSON that anyone may have sent. */
  static JsonNode parse(String parameter, String json) {
    if (json.length() > MAX_JSON_LENGTH) {
      throw new IllegalArgumentException(
          parameter + " is longer than " + MAX_JSON_LENGTH + " characters");
    }
    try {
      return JSON.readTree(json);
    } catch (JacksonException e) {
      throw new IllegalArgumentException(parameter + " is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /**
   * Reads a section that a client or another node sent.
   *
   * @param query the text that it translates, if it does not say
   * @throws IllegalArgumentException if it is not a section, or is beyond a limit
   */
  static Translation read(String json, String query) {
    JsonNode section = parse(ClirParams.TRANSLATION, json);
    try {
      String translated = section.path("query").asText(query);
      Translator.checkLength(translated);
      return new Translation(
          translated,
          Language.of(text(section, "from")),
          Language.of(text(section, "to")),
          Strategies.named(text(section, "strategy")).name(),
          list(
              section.required("segments"),
              "segments",
              Translator.MAX_QUERY_LENGTH,
              ClirSection::segment),
          list(
              section.path("phrases"), "phrases", Translator.MAX_QUERY_LENGTH, ClirSection::phrase),
          List.of());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(ClirParams.TRANSLATION + ": " + e.getMessage(), e);
    }
  }

  private static Segment segment(JsonNode node) {
    List<Candidate> candidates =
        new ArrayList<>(
            list(node.path("candidates"), "candidates", MAX_CANDIDATES, ClirSection::candidate));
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

  private static Phrase phrase(JsonNode node) {
    return new Phrase(
        text(node, "text"),
        node.path("start").asInt(-1),
        node.path("end").asInt(-1),
        node.path("weight").asDouble(0));
  }

  private static String text(JsonNode node, String name) {
    JsonNode value = node.path(name);
    if (!value.isTextual() || value.asText().length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "'" + name + "' must be text of at most " + MAX_TEXT_LENGTH + " characters");
    }
    return value.asText();
  }

  /** The items of a list, which may be missing. */
  static <T> List<T> list(JsonNode list, String name, int most, Function<JsonNode, T> item) {
    if (!(list.isArray() || list.isMissingNode()) || list.size() > most) {
      throw new IllegalArgumentException("'" + name + "' must be a list of at most " + most);
    }
    return StreamSupport.stream(list.spliterator(), false).map(item).toList();
  }
}
