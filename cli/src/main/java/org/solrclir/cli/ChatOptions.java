package org.solrclir.cli;

import java.time.Duration;
import org.solrclir.solr.internal.remote.ApiKey;
import org.solrclir.solr.internal.remote.ChatServer;
import picocli.CommandLine.Option;

/** The options that name a chat model. */
final class ChatOptions {
  /** The variable that holds the key. */
  static final String KEY = "CLIR_LLM_KEY";

  private static final int MAX_NAME_LENGTH = 200;

  @Option(
      names = "--llm",
      paramLabel = "URL",
      description =
          "Have a server that speaks OpenAI's chat API translate, such as http://localhost:11434/v1. A key comes from "
              + KEY
              + ".")
  private String url;

  @Option(names = "--model", paramLabel = "NAME", description = "The model to ask.")
  private String model;

  boolean isGiven() {
    return url != null;
  }

  String model() {
    return model;
  }

  /** Finds the mistakes in these options, before any work. */
  void check(Usage usage) {
    usage.checkNeeded("--llm", "--model");
    usage.checkNeeded("--model", "--llm");
    if (isGiven() && (model.isBlank() || model.length() > MAX_NAME_LENGTH)) {
      throw usage.mistake("--model takes a name of up to " + MAX_NAME_LENGTH + " characters");
    }
  }

  /**
   * The model's server.
   *
   * @throws IllegalArgumentException if the address or the key is malformed
   */
  ChatServer server(Duration timeout) {
    return new ChatServer(url, model, ApiKey.in(KEY, System.getenv()), timeout);
  }
}
