package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.text.InputException;

/** A model behind a server that speaks OpenAI's chat completions API. */
public final class ChatServer {
  /** The variable that holds the key. */
  public static final String KEY = "CLIR_LLM_KEY";

  private static final String PATH = "/chat/completions";
  private static final int MAX_MEGABYTES = 4;
  private static final int MAX_RETRIES = 6;
  private static final int MAX_MESSAGE_LENGTH = 300;
  private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
  private static final Duration MAX_WAIT = Duration.ofMinutes(5);
  private static final Set<Integer> PASSING = Set.of(408, 409, 429, 500, 502, 503, 504, 529);

  /** How OpenAI, vLLM and llama.cpp say that a request is too long, or is filtered. */
  private static final Pattern ABOUT_THE_TEXT =
      Pattern.compile("(?i)context[ _](length|size)|content_(filter|policy)");

  /**
   * What a model wrote, which may be cut off or empty.
   *
   * @param ending why it stopped, such as {@code stop}, {@code length} or {@code content_filter}
   */
  public record Reply(String text, String ending) {}

  private final JsonServer server;
  private final String model;
  private final String key;
  private final Consumer<String> notices;

  /**
   * A model at a base address such as {@code http://localhost:11434/v1}.
   *
   * @param notices is told of each wait
   * @throws IllegalArgumentException if the address or the key is malformed
   */
  public ChatServer(
      String url,
      String model,
      Duration timeout,
      Map<String, String> environment,
      Consumer<String> notices) {
    key = environment.getOrDefault(KEY, "").strip();
    if (!key.matches("\\p{Graph}*")) {
      throw new IllegalArgumentException(KEY + " must hold the key alone");
    }
    this.server =
        new JsonServer(
            url.replaceFirst("^([^/]*//[^/?#]+)/*$", "$1/v1"),
            key.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + key),
            timeout,
            MAX_MEGABYTES);
    this.model = model;
    this.notices = notices;
  }

  public String url() {
    return server.url();
  }

  public boolean hasKey() {
    return !key.isEmpty();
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
   * Asks once, waiting out rate limits and passing faults. A text that the server finds too long or
   * filters gets an empty reply, so that the caller can try less of it.
   */
  public Reply ask(String system, String user) throws IOException {
    for (int retries = 0; ; retries++) {
      Duration wait = FIRST_WAIT.multipliedBy(1L << retries);
      IOException fault;
      try {
        JsonServer.Answer answer =
            server.post(PATH, Map.of(), "application/json", request(system, user));
        if (!isPassing(answer)) {
          return reply(answer);
        }
        fault = server.fault(describe(answer));
        wait = answer.retryAfter(wait);
      } catch (JsonServer.Interruption e) {
        fault = e;
      }
      if (retries == MAX_RETRIES || wait.compareTo(MAX_WAIT) > 0) {
        throw fault;
      }
      notices.accept(fault.getMessage() + "; trying again in " + wait.toSeconds() + " s");
      server.pause(wait);
    }
  }

  /** A spent quota is a 429 too, but no wait helps it. */
  private static boolean isPassing(JsonServer.Answer answer) {
    return PASSING.contains(answer.status())
        && !answer.json().toString().contains("insufficient_quota");
  }

  private Reply reply(JsonServer.Answer answer) throws InputException {
    JsonNode choice = answer.json().at("/choices/0");
    if (answer.status() == 200 && choice.has("message")) {
      return new Reply(
          choice.at("/message/content").asText(""),
          printable(choice.path("finish_reason").asText("")));
    }
    if (answer.status() == 413
        || answer.status() == 400 && ABOUT_THE_TEXT.matcher(answer.json().toString()).find()) {
      return new Reply("", describe(answer));
    }
    throw server.fault(
        describe(answer)
            + switch (answer.status()) {
              case 401 -> "; put a valid key in " + KEY;
              case 404 -> "; check the model's name, and the address, which often ends in /v1";
              case 301, 302, 303, 307, 308 -> "; no redirect is followed, so check the address";
              case 200 -> ", and no chat completion";
              default -> "";
            });
  }

  /** Servers put the message in {@code error.message}, {@code error} or {@code message}. */
  private String describe(JsonServer.Answer answer) {
    return "HTTP "
        + answer.status()
        + Stream.of("/error/message", "/error", "/message")
            .map(answer.json()::at)
            .filter(JsonNode::isTextual)
            .findFirst()
            .map(message -> ": " + printable(message.asText()))
            .orElse("");
  }

  /** A server's words, without the key, which some repeat, and without a terminal's controls. */
  private String printable(String text) {
    String safe = (hasKey() ? text.replace(key, "***") : text).replaceAll("\\p{C}+", " ");
    return safe.substring(0, Math.min(safe.length(), MAX_MESSAGE_LENGTH));
  }
}
