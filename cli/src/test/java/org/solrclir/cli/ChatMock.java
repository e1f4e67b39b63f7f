package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.servlet.http.HttpServletRequest;
import javax.servlet.http.HttpServletResponse;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.AbstractHandler;

/** A server on this machine that answers as OpenAI documents its chat completions API. */
final class ChatMock {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A response, with the name and value of any header. */
  record Response(int status, String body, String... header) {}

  /** A request, with the terms in its last message. */
  record Asked(String path, String authorization, String body, List<String> terms) {}

  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
  private final List<Asked> asked = new CopyOnWriteArrayList<>();
  private volatile Function<List<String>, Response> model;

  ChatMock() throws Exception {
    server.setHandler(
        new AbstractHandler() {
          @Override
          public void handle(
              String path, Request base, HttpServletRequest in, HttpServletResponse out)
              throws IOException {
            base.setHandled(true);
            String body = new String(in.getInputStream().readAllBytes(), UTF_8);
            List<String> terms = new ArrayList<>();
            for (String line : JSON.readTree(body).at("/messages/1/content").asText().split("\n")) {
              terms.add(JSON.readTree(line).path("term").asText());
            }
            asked.add(new Asked(path, in.getHeader("Authorization"), body, terms));
            Response response = model.apply(terms);
            out.setStatus(response.status());
            if (response.header().length > 0) {
              out.setHeader(response.header()[0], response.header()[1]);
            }
            out.getOutputStream().write(response.body().getBytes(UTF_8));
          }
        });
    server.start();
  }

  static Response completion(String content, String finishReason) {
    Map<String, Object> message = new HashMap<>(Map.of("role", "assistant"));
    message.put("content", content);
    Object choice = Map.of("index", 0, "message", message, "finish_reason", finishReason);
    return new Response(
        200,
        JSON.valueToTree(Map.of("object", "chat.completion", "choices", List.of(choice)))
            .toString());
  }

  static Response error(int status, String code, String message, String... header) {
    return new Response(
        status,
        JSON.valueToTree(Map.of("error", Map.of("message", message, "code", code))).toString(),
        header);
  }

  /** Answers from now on by this function of the terms, and forgets what was asked. */
  void answer(Function<List<String>, Response> by) {
    model = by;
    asked.clear();
  }

  List<Asked> asked() {
    return asked;
  }

  String url() {
    return server.getURI().toString();
  }

  void stop() throws Exception {
    server.stop();
  }
}
