package org.solrclir.solr.internal.json;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.solrclir.translate.Translator;

/** Reads JSON that anyone may have sent. Each method refuses what is beyond its limit. */
public final class Json {
  /** Room for the longest query as one word, after ligatures and the like are spelled out. */
  static final int MAX_TEXT_LENGTH = 2 * Translator.MAX_QUERY_LENGTH;

  /** Above any real count, and small enough that sums cannot overflow. */
  private static final long MAX_COUNT = 1L << 48;

  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  /** Maps, lists, texts and numbers as JSON. */
  public static String write(Object value) {
    return MAPPER.valueToTree(value).toString();
  }

  public static JsonNode parse(String json, int maxLength) {
    if (json.length() > maxLength) {
      throw new IllegalArgumentException("longer than " + maxLength + " characters");
    }
    try {
      return MAPPER.readTree(json);
    } catch (JacksonException e) {
      throw new IllegalArgumentException("not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** JSON for a request parameter, in which Solr must find no macro to expand. */
  public static String parameter(Object value) {
    return write(value).replace("$", "\\u0024");
  }

  /** The items of a list, which may be missing. */
  public static <T> List<T> list(JsonNode list, String name, int most, Function<JsonNode, T> item) {
    if (!(list.isArray() || list.isMissingNode()) || list.size() > most) {
      throw new IllegalArgumentException("'" + name + "' must be a list of at most " + most);
    }
    return StreamSupport.stream(list.spliterator(), false).map(item).toList();
  }

  public static List<String> texts(JsonNode list, String name, int most) {
    return list(list, name, most, item -> text(item, name));
  }

  public static String text(JsonNode value, String name) {
    if (!value.isTextual() || value.asText().length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "'" + name + "' must be text of at most " + MAX_TEXT_LENGTH + " characters");
    }
    return value.asText();
  }

  public static long count(JsonNode value) {
    return below(value, MAX_COUNT);
  }

  public static long below(JsonNode value, long limit) {
    if (!value.isIntegralNumber() || value.asDouble() < 0 || value.asDouble() >= limit) {
      throw new IllegalArgumentException("expected a whole number from 0 to " + (limit - 1));
    }
    return value.asLong();
  }

  /** The item whose position in a list the value gives. */
  public static <T> T item(JsonNode position, List<T> list) {
    return list.get((int) below(position, list.size()));
  }
}
