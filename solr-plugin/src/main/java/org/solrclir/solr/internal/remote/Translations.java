package org.solrclir.solr.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * What a working server made of a batch.
 *
 * @param texts the usable translations, as plain text
 * @param problem why some passages have none
 */
public record Translations(Map<Passage, String> texts, Optional<String> problem) {
  /** English takes about four letters for a Chinese character, and a title's may take more. */
  private static final int MAX_GROWTH = 10;

  private static final int MAX_EXTRA_CHARS = 100;

  /** Controls, half characters, the mark of an inline object, and overrides of text direction. */
  private static final Pattern NOT_TEXT =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFC\\uFFFE\\uFFFF\\u202A-\\u202E&&[^\\n\\t]]");

  static Translations none(String problem) {
    return new Translations(Map.of(), Optional.of(problem));
  }

  /** Keeps each reply that is text of a plausible length, and that does not give the key away. */
  static Translations checked(Batch batch, IntFunction<JsonNode> replies, ApiKey key) {
    Map<Passage, String> texts = new HashMap<>();
    for (int i = 0; i < batch.passages().size(); i++) {
      Passage passage = batch.passages().get(i);
      String source = passage.text();
      JsonNode reply = replies.apply(i);
      String text = reply.isTextual() ? NOT_TEXT.matcher(reply.asText()).replaceAll("") : "";
      if (!text.isBlank()
          && text.length() <= MAX_GROWTH * source.length() + MAX_EXTRA_CHARS
          && (!key.occursIn(text) || key.occursIn(source))) {
        texts.put(passage, (source.contains("\n") ? text : text.replace('\n', ' ')).strip());
      }
    }
    int missing = batch.passages().size() - texts.size();
    return new Translations(
        texts,
        missing == 0
            ? Optional.empty()
            : Optional.of("no usable translation of " + missing + " of a request's texts"));
  }
}
