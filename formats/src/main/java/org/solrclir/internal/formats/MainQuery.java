package org.solrclir.internal.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a user typed in a request's parameters, behind local parameters or in JSON. */
record MainQuery(Map<String, String> params) {
  private static final Set<String> TEXT_PARSERS = Set.of("clir", "edismax", "dismax", "lucene");
  private static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
  private static final Pattern LOCAL_PARAMS =
      Pattern.compile("(?s)\\{!((?:[^}\"']++|" + QUOTED + ")*+)\\}(.*)");
  private static final Pattern LOCAL_PARAM =
      Pattern.compile("([^\\s=]++)(?:=(" + QUOTED + "|\\S*+))?");

  /** Solr's own reader of JSON is as lenient. */
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  /** The text, unless the request has none or asks for all documents. */
  Optional<String> text() {
    return Optional.ofNullable(params.get("q"))
        .flatMap(this::withoutLocalParams)
        .or(this::fromJson)
        .filter(text -> !text.strip().matches("\\*(:\\*)?"));
  }

  private Optional<String> withoutLocalParams(String query) {
    Matcher local = LOCAL_PARAMS.matcher(query);
    if (!local.matches()) {
      return Optional.of(query);
    }
    String parser = "lucene";
    String text = local.group(2);
    for (Matcher param = LOCAL_PARAM.matcher(local.group(1)); param.find(); ) {
      if (param.group(2) == null) {
        parser = param.group(1);
      } else if (param.group(1).equals("type")) {
        parser = value(param.group(2));
      } else if (param.group(1).equals("v")) {
        text = value(param.group(2));
      }
    }
    return TEXT_PARSERS.contains(parser) ? Optional.of(text) : Optional.empty();
  }

  private String value(String written) {
    if (written.startsWith("$")) {
      return params.getOrDefault(written.substring(1), "");
    }
    return written.matches(QUOTED)
        ? written.substring(1, written.length() - 1).replaceAll("\\\\(.)", "$1")
        : written;
  }

  private Optional<String> fromJson() {
    try {
      JsonNode body = JSON.readTree(params.getOrDefault("json", "{}"));
      return fromJson(body.path("query")).or(() -> fromJson(body.at("/params/q")));
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  private Optional<String> fromJson(JsonNode query) {
    if (query.isTextual()) {
      return withoutLocalParams(query.asText());
    }
    return Stream.of("clir", "edismax", "dismax")
        .flatMap(parser -> query.findValues(parser).stream())
        .map(clause -> clause.isTextual() ? clause : clause.path("query"))
        .filter(JsonNode::isTextual)
        .map(JsonNode::asText)
        .findFirst();
  }
}
