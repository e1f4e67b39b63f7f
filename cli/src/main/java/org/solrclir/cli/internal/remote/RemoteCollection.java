package org.solrclir.cli.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.solr.internal.remote.Answer;
import org.solrclir.solr.internal.remote.JsonServer;
import org.solrclir.text.InputException;

/** A collection on a Solr server, with credentials from the environment. */
public final class RemoteCollection implements ClirCollection {
  /** The variable that holds {@code user:password}. */
  public static final String BASIC_AUTH = "CLIR_SOLR_AUTH";

  /** The variable that holds a bearer token. */
  public static final String TOKEN = "CLIR_SOLR_TOKEN";

  private static final int MAX_MEGABYTES = 64;

  static final String NAME_A_COLLECTION = "name a collection, as in http://HOST:8983/solr/NAME";

  private final JsonServer server;

  /**
   * The collection at {@code url}.
   *
   * @throws IllegalArgumentException if the address or the credentials are malformed
   */
  public RemoteCollection(String url, Duration timeout, Map<String, String> environment) {
    this(url, timeout, environment, MAX_MEGABYTES);
  }

  /** The collection at {@code url}, with another limit on the size of an answer. */
  public RemoteCollection(
      String url, Duration timeout, Map<String, String> environment, int maxMegabytes) {
    this.server = new JsonServer(url, credentials(environment), timeout, maxMegabytes);
  }

  private static Map<String, String> credentials(Map<String, String> environment) {
    String user = environment.getOrDefault(BASIC_AUTH, "");
    String token = environment.getOrDefault(TOKEN, "").strip();
    if (!user.isEmpty()) {
      return Map.of(
          "Authorization", "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
    }
    if (!token.matches("\\p{Graph}*")) {
      throw new IllegalArgumentException(TOKEN + " must hold the token alone");
    }
    return token.isEmpty() ? Map.of() : Map.of("Authorization", "Bearer " + token);
  }

  /** Posts the parameters as a form, since a query may be longer than a URL can be. */
  @Override
  public JsonNode ask(String handler, SolrParams params) throws IOException {
    String form = new ModifiableSolrParams(params).set("wt", "json").toQueryString().substring(1);
    return checked(server.post(handler, Map.of(), "application/x-www-form-urlencoded", form));
  }

  /** Posts text to a handler. */
  public JsonNode send(String handler, Map<String, String> params, String text) throws IOException {
    return checked(server.post(handler, params, "text/plain", text));
  }

  /** The response to a GET. */
  public JsonNode get(String handler, Map<String, String> params) throws IOException {
    return checked(server.get(handler, params));
  }

  private JsonNode checked(Answer answer) throws InputException {
    String status = "HTTP " + answer.status();
    JsonNode json = answer.json();
    if (answer.status() == 401 || answer.status() == 403) {
      throw fault(
          status
              + "; put a user:password that may do this in "
              + BASIC_AUTH
              + ", or a token in "
              + TOKEN);
    }
    if (json.at("/error/msg").isTextual()) {
      throw fault(status + ": " + json.at("/error/msg").asText());
    }
    if (answer.status() != 200 || !json.isObject()) {
      throw fault(status + ", and no answer from Solr; " + NAME_A_COLLECTION);
    }
    return json;
  }

  public String url() {
    return server.url();
  }

  InputException fault(String cause) {
    return server.fault(cause);
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
