package org.solrclir.solr;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.solrclir.translate.Translator;

/** Reads JSON that anyone may have sent. Each method refuses what is beyond its limit. */
final class Json {
  /** Room for the longest query as one word, after ligatures and the like are spelled out. */
  static final int MAX_TEXT_LENGTH = 2 * Translator.MAX_QUERY_LENGTH;

  /** Above any real count, and small enough that sums cannot overflow. */
  private static final long MAX_COUNT = 1L << 48;

  private Json() {}

  static JsonNode parse(String json, int maxLength) {
    if (json.length() > maxLength) {
      throw new IllegalArgumentException("longer than " + maxLength + " characters");
    }
    try {
      return ClirSection.JSON.readTree(json);
    } catch (JacksonException e) {
      throw new IllegalArgumentException("not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** JSON for a request parameter, in which Solr must find no macro to expand. */
  static String parameter(Object value) {
    return ClirSection.toJson(value).replace("$", "\\u0024");
  }

  /** The items of a list, which may be missing. */
  static <T> List<T> list(JsonNode list, String name, int most, Function<JsonNode, T> item) {
    if (!(list.isArray() || list.isMissingNode()) || list.size() > most) {
      throw new IllegalArgumentException("'" + name + "' must be a list of at most " + most);
    }
    return StreamSupport.stream(list.spliterator(), false).map(item).toList();
  }

  static List<String> texts(JsonNode list, String name, int most) {
    return list(list, name, most, item -> text(item, name));
  }

  static String text(JsonNode value, String name) {
    if (!value.isTextual() || value.asText().length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "'" + name + "' must be text of at most " + MAX_TEXT_LENGTH + " characters");
    }
    return value.asText();
  }

  static long count(JsonNode value) {
    return below(value, MAX_COUNT);
  }

  static long below(JsonNode value, long limit) {
    if (!value.isIntegralNumber() || value.asDouble() < 0 || value.asDouble() >= limit) {
      throw new IllegalArgumentException("expected a whole number from 0 to " + (limit - 1));
    }
    return value.asLong();
  }

  /** The item whose position in a list the value gives. */
  static <T> T item(JsonNode position, List<T> list) {
    return list.get((int) below(position, list.size()));
  }
}
