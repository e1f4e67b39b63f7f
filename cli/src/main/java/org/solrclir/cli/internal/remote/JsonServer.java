package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.solrclir.text.InputException;

/**
 * A server that the user named, and that answers in JSON. Every answer is limited in time and size.
 * Redirects are not followed, so nothing is sent to any other address.
 */
final class JsonServer {
  private static final ObjectMapper JSON = new ObjectMapper();

  static {
    // Through the JDK's newer client, jsoup waits for ever on an answer that stops halfway.
    System.setProperty("jsoup.useHttpClient", "false");
  }

  private final String url;
  private final Map<String, String> headers;
  private final Duration timeout;
  private final int maxMegabytes;

  /** An answer, whose JSON is missing if the body is something else. */
  record Answer(int status, JsonNode json, String retryAfter) {
    /** How long the server asks us to wait, in seconds or until a date. */
    Duration retryAfter(Duration byDefault) {
      if (retryAfter.matches("\\d{1,18}")) {
        return Duration.ofSeconds(Long.parseLong(retryAfter));
      }
      try {
        Instant then =
            ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant();
        return then.isAfter(Instant.now()) ? Duration.between(Instant.now(), then) : Duration.ZERO;
      } catch (DateTimeParseException e) {
        return byDefault;
      }
    }
  }

  /** A request that reached the server and got no whole answer, which another try may get. */
  static final class Interruption extends IOException {
    private static final long serialVersionUID = 1;

    private Interruption(String message) {
      super(message);
    }
  }

  /**
   * The server at {@code url}.
   *
   * @throws IllegalArgumentException if that is not a plain HTTP address
   */
  JsonServer(String url, Map<String, String> headers, Duration timeout, int maxMegabytes) {
    this.url = checked(url).replaceFirst("/+$", "");
    this.headers = headers;
    this.timeout = timeout;
    this.maxMegabytes = maxMegabytes;
  }

  /** The message leaves the address out, since it may hold a password. */
  private static String checked(String url) {
    String form = "an address has the form http[s]://HOST[:PORT][/PATH], with no password, ? or #";
    try {
      URI uri = new URI(url);
      if (!url.matches("(?i)https?://[^/@?#]+(/[^?#]*)?")) {
        throw new IllegalArgumentException(form);
      }
      return uri.toASCIIString();
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(form, e);
    }
  }

  String url() {
    return url;
  }

  /** Asks for {@code path} below the address, unless the address ends with it already. */
  Answer get(String path, Map<String, String> params) throws IOException {
    return answer(connect(path).data(params));
  }

  /** Posts a body in UTF-8, with the parameters in the address. */
  Answer post(String path, Map<String, String> params, String contentType, String body)
      throws IOException {
    return answer(
        connect(path)
            .method(Connection.Method.POST)
            .data(params)
            .header("Content-Type", contentType + "; charset=UTF-8")
            .requestBody(body));
  }

  private Connection connect(String path) {
    return Jsoup.connect(URI.create(url).getRawPath().endsWith(path) ? url : url + path);
  }

  private Answer answer(Connection request) throws IOException {
    int maxBytes = maxMegabytes << 20;
    Connection.Response response;
    byte[] body;
    try {
      response =
          request
              .headers(headers)
              .header("Accept", "application/json")
              .userAgent("solr-clir")
              .followRedirects(false)
              .ignoreHttpErrors(true)
              .ignoreContentType(true)
              // jsoup allows half of its timeout for the answer to begin.
              .timeout((int) Math.min(Integer.MAX_VALUE, 2 * timeout.toMillis()))
              .maxBodySize(maxBytes + 1)
              .execute();
      body = response.readFully().bodyAsBytes();
    } catch (SocketTimeoutException e) {
      throw new Interruption(url + ": no whole answer within " + timeout.toSeconds() + " s");
    } catch (ConnectException | UnknownHostException | SSLException e) {
      throw fault("cannot be reached: " + e.getMessage());
    } catch (IOException e) {
      throw new Interruption(url + ": cannot be reached: " + e.getMessage());
    }
    if (body.length > maxBytes) {
      throw fault("an answer is larger than the limit of " + maxMegabytes + " MB");
    }
    return new Answer(
        response.statusCode(), parse(body), Objects.toString(response.header("Retry-After"), ""));
  }

  private static JsonNode parse(byte[] body) throws IOException {
    try {
      return JSON.readTree(body);
    } catch (JacksonException e) {
      return MissingNode.getInstance();
    }
  }

  /** Waits before the next request. */
  void pause(Duration wait) throws InterruptedIOException {
    try {
      TimeUnit.NANOSECONDS.sleep(wait.toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted between requests to " + url);
    }
  }

  InputException fault(String cause) {
    return new InputException(url, cause);
  }
}
