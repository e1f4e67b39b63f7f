package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.AbstractHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.solrclir.solr.internal.json.Json;

/** A server on this machine that answers as LibreTranslate and OpenAI document their APIs. */
final class TranslatorMock implements Closeable {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The codes of a LibreTranslate from before the aliases zh-Hans and zh-Hant. */
  private static final Set<String> LANGUAGES = Set.of("en", "zh", "zt");

  /** A response, with the name and value of any header. */
  record Response(int status, String body, String... header) {}

  /** A request, with its texts under their numbers or positions. */
  record Asked(String path, String authorization, JsonNode body, Map<String, String> texts) {
    /** The documented reply, with each text translated by a function. */
    Response reply(UnaryOperator<String> translator) {
      Map<String, String> translations = new LinkedHashMap<>(texts);
      translations.replaceAll((number, text) -> translator.apply(text));
      if (path.equals("/v1/chat/completions")) {
        return completion(Json.write(translations));
      }
      if (!path.equals("/translate")) {
        return new Response(404, "<h1>Not Found</h1>");
      }
      for (String code : List.of(body.path("source").asText(), body.path("target").asText())) {
        if (!LANGUAGES.contains(code)) {
          return error(400, code + " is not supported");
        }
      }
      return new Response(
          200, Json.write(Map.of("translatedText", new ArrayList<>(translations.values()))));
    }
  }

  final List<Asked> asked = new CopyOnWriteArrayList<>();
  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
  private volatile Function<Asked, Response> behaviour;

  TranslatorMock() throws Exception {
    server.setHandler(
        new AbstractHandler() {
          @Override
          public void handle(
              String path, Request base, HttpServletRequest in, HttpServletResponse out)
              throws IOException {
            base.setHandled(true);
            JsonNode body = JSON.readTree(in.getInputStream());
            Asked request = new Asked(path, in.getHeader("Authorization"), body, texts(body));
            asked.add(request);
            Response response = behaviour.apply(request);
            out.setStatus(response.status());
            if (response.header().length > 0) {
              out.setHeader(response.header()[0], response.header()[1]);
            }
            out.getOutputStream().write(response.body().getBytes(UTF_8));
          }
        });
    server.start();
  }

  private static Map<String, String> texts(JsonNode body) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    body.path("q").forEach(text -> texts.put("" + texts.size(), text.asText()));
    JSON.readTree(body.at("/messages/1/content").asText())
        .properties()
        .forEach(text -> texts.put(text.getKey(), text.getValue().asText()));
    return texts;
  }

  static Response completion(String content) {
    Object message = Map.of("role", "assistant", "content", content);
    Object choice = Map.of("index", 0, "message", message, "finish_reason", "stop");
    return new Response(
        200, Json.write(Map.of("object", "chat.completion", "choices", List.of(choice))));
  }

  static Response error(int status, String message, String... header) {
    return new Response(status, Json.write(Map.of("error", message)), header);
  }

  /** Answers from now on by this function, and forgets what was asked. */
  void answer(Function<Asked, Response> by) {
    behaviour = by;
    asked.clear();
  }

  String url() {
    return server.getURI().toString();
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }
}
