package org.solrclir.solr.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;

/** A model behind a server that speaks OpenAI's chat completions API. */
public final class ChatServer implements Closeable {
  private static final String PATH = "/chat/completions";
  private static final int MAX_MEGABYTES = 4;

  /** How OpenAI, vLLM and llama.cpp say that a request is too long, or is filtered. */
  private static final Pattern ABOUT_THE_TEXT =
      Pattern.compile("(?i)context[ _](length|size)|content_(filter|policy)");

  private static final String START_OF_REASONING = "<think>";
  private static final String END_OF_REASONING = "</think>";

  /**
   * What a model wrote after any reasoning, which may be cut off or empty.
   *
   * @param ending why it stopped, such as {@code stop}, {@code length} or {@code content_filter}
   */
  public record Reply(String text, String ending) {}

  private final JsonServer server;
  private final String model;
  private final ApiKey key;

  /**
   * A model at a base address such as {@code http://localhost:11434/v1}.
   *
   * @throws IllegalArgumentException if the address is malformed
   */
  public ChatServer(String url, String model, ApiKey key, Duration timeout) {
    this.server =
        new JsonServer(
            url.replaceFirst("^([^/]*//[^/?#]+)/*$", "$1/v1"),
            key.isGiven() ? Map.of("Authorization", "Bearer " + key.value()) : Map.of(),
            timeout,
            MAX_MEGABYTES);
    this.model = model;
    this.key = key;
  }

  public String url() {
    return server.url();
  }

  public ApiKey key() {
    return key;
  }

  /** The body of a request. It sets no option, since models differ in which they accept. */
  public String request(String system, String user) {
    ObjectNode body = JsonNodeFactory.instance.objectNode().put("model", model);
    ArrayNode messages = body.putArray("messages");
    messages.addObject().put("role", "system").put("content", system);
    messages.addObject().put("role", "user").put("content", user);
    return body.toString();
  }

  /**
   * Asks once. A text that the server finds too long or filters gets an empty reply, so that the
   * caller can try less of it.
   *
   * @throws PassingFault if another try may succeed
   */
  public Reply ask(String system, String user) throws IOException {
    Answer answer = server.call(PATH, request(system, user), key);
    JsonNode choice = answer.json().at("/choices/0");
    if (answer.status() == 200 && choice.has("message")) {
      return new Reply(
          withoutReasoning(choice.at("/message/content").asText("")),
          key.printable(choice.path("finish_reason").asText("")));
    }
    if (answer.status() == 413
        || answer.status() == 400 && ABOUT_THE_TEXT.matcher(answer.json().toString()).find()) {
      return new Reply("", answer.describe(key));
    }
    throw server.fault(
        answer.describe(key)
            + switch (answer.status()) {
              case 401 -> key.advice();
              case 404 -> "; check the model's name, and the address, which often ends in /v1";
              case 200 -> ", and no chat completion";
              default -> "";
            });
  }

  /**
   * Reasoning models write their thoughts, drafts included, ahead of the answer, and some servers
   * leave out the opening tag. In a reply that starts as JSON, the tags are quoted text.
   */
  private static String withoutReasoning(String reply) {
    if (reply.stripLeading().startsWith("{")) {
      return reply;
    }
    int end = reply.indexOf(END_OF_REASONING);
    if (end >= 0) {
      return reply.substring(end + END_OF_REASONING.length());
    }
    int start = reply.indexOf(START_OF_REASONING);
    return start < 0 ? reply : reply.substring(0, start);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
