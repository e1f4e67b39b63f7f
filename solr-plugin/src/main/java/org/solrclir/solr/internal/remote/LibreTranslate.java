package org.solrclir.solr.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * A LibreTranslate server. Chinese is named {@code zh} and {@code zt}, which every version takes;
 * only the later ones know their aliases {@code zh-Hans} and {@code zh-Hant}.
 */
public final class LibreTranslate implements TranslationServer {
  private static final int MAX_MEGABYTES = 4;

  private final JsonServer server;
  private final ApiKey key;

  /**
   * The server at an address such as {@code http://localhost:5000}.
   *
   * @throws IllegalArgumentException if the address is malformed
   */
  public LibreTranslate(String url, ApiKey key, Duration timeout) {
    this.server = new JsonServer(url, Map.of(), timeout, MAX_MEGABYTES);
    this.key = key;
  }

  @Override
  public String url() {
    return server.url();
  }

  @Override
  public Translations translate(Batch batch) throws IOException {
    Answer answer = server.call("/translate", request(batch), key);
    JsonNode texts = answer.json().path("translatedText");
    if (answer.status() == 200 && texts.isArray()) {
      return texts.size() == batch.passages().size()
          ? Translations.checked(batch, texts::get, key)
          : Translations.none(texts.size() + " translations for " + batch.passages().size());
    }
    // A language that is not installed, too much text, or a missing key.
    if (answer.status() == 400 || answer.status() == 413) {
      return Translations.none(answer.describe(key));
    }
    throw server.fault(
        answer.describe(key)
            + switch (answer.status()) {
              case 403 -> key.advice();
              case 200, 404, 405 -> ", and no answer from LibreTranslate; check the address";
              default -> "";
            });
  }

  private String request(Batch batch) {
    boolean toEnglish = batch.to() == Language.ENGLISH;
    ObjectNode body =
        JsonNodeFactory.instance
            .objectNode()
            .put("source", batch.to().other().code())
            .put("target", batch.region() == Region.CN ? batch.to().code() : "zt")
            .put("format", "text");
    ArrayNode texts = body.putArray("q");
    batch.passages().forEach(p -> texts.add(toEnglish ? simplified(p.text()) : p.text()));
    if (key.isGiven()) {
      body.put("api_key", key.value());
    }
    return body.toString();
  }

  /** A request has one source language, and a page of hits may have both scripts. */
  private static String simplified(String text) {
    ScriptFolding folding = CompiledLexicon.bundled().folding();
    StringBuilder simplified = new StringBuilder();
    text.codePoints()
        .map(c -> folding.isTraditional(c) ? folding.fold(c) : c)
        .forEach(simplified::appendCodePoint);
    return simplified.toString();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
