package org.solrclir.solr.internal.hits;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.remote.ApiKey;
import org.solrclir.solr.internal.remote.Batch;
import org.solrclir.solr.internal.remote.ChatServer;
import org.solrclir.solr.internal.remote.ChatTranslator;
import org.solrclir.solr.internal.remote.LibreTranslate;
import org.solrclir.solr.internal.remote.TranslationServer;

/**
 * The translation server that a transformer's settings name, and how it is used.
 *
 * @param timeout how long one search waits for the server in all
 * @param pause how long the server is left alone after a fault
 * @param maxSearchChars the most characters sent for one search
 * @param connections the most requests that a core has under way
 */
public record ServerSettings(
    TranslationServer server,
    Duration timeout,
    Duration pause,
    Batch.Limits batch,
    int maxSearchChars,
    int connections) {

  /** How long a request goes on after its search has stopped waiting, to fill the cache. */
  private static final Duration GRACE = Duration.ofSeconds(30);

  /** Reads the settings. Without a server, those that refine one are left to be refused. */
  public static Optional<ServerSettings> read(Settings settings) {
    Optional<String> libreTranslate = settings.text("libretranslate");
    Optional<String> llm = settings.text("llm");
    if (libreTranslate.isEmpty() && llm.isEmpty()) {
      return Optional.empty();
    }
    if (libreTranslate.isPresent() && llm.isPresent()) {
      throw settings.refusal("takes libretranslate or llm, not both");
    }
    Duration timeout = Duration.ofMillis(settings.number("timeoutMs", 1, 120_000, 3000));
    Duration pause = Duration.ofMillis(settings.number("pauseMs", 0, 300_000, 10_000));
    Batch.Limits batch =
        new Batch.Limits(
            settings.number("batchTexts", 1, 1000, Batch.Limits.DEFAULT.texts()),
            settings.number("batchChars", 1, 100_000, Batch.Limits.DEFAULT.chars()));
    int maxSearchChars = settings.number("maxSearchChars", 1, 10_000_000, 50_000);
    int connections = settings.number("connections", 1, 64, 4);
    try {
      ApiKey key = key(settings);
      Duration limit = timeout.plus(GRACE);
      TranslationServer server =
          llm.isPresent()
              ? new ChatTranslator(new ChatServer(llm.get(), model(settings), key, limit))
              : new LibreTranslate(libreTranslate.get(), key, limit);
      return Optional.of(
          new ServerSettings(server, timeout, pause, batch, maxSearchChars, connections));
    } catch (IllegalArgumentException e) {
      throw settings.refusal("cannot use its server: " + e.getMessage());
    }
  }

  private static String model(Settings settings) {
    return settings.text("model").orElseThrow(() -> settings.refusal("needs a model for llm"));
  }

  /**
   * The settings hold only a key's name, since the Config API shows them. The prefixes keep whoever
   * may edit them from having any other variable sent to a server, and Solr hides the value of a
   * property with "password" in its name.
   */
  private static ApiKey key(Settings settings) {
    String name = settings.text("keyName").orElse(null);
    if (name == null) {
      return new ApiKey("CLIR_KEY_NAME, and set keyName to NAME", "");
    }
    if (!name.matches("[A-Za-z0-9]{1,16}")) {
      throw settings.refusal("takes up to 16 letters and digits for keyName, and never the key");
    }
    String variable = "CLIR_KEY_" + name.toUpperCase(Locale.ROOT);
    String property = "clir.password." + name.toLowerCase(Locale.ROOT);
    String value = System.getProperty(property, System.getenv(variable));
    String source = "the variable " + variable + " or the system property " + property;
    if (value == null || value.isBlank()) {
      throw settings.refusal("finds no key in " + source);
    }
    return new ApiKey(source, value);
  }
}
