package org.solrclir.cli.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.solrclir.text.InputException;

/**
 * A server that the user named, and that answers in JSON. Every answer is limited in time and size.
 * Redirects are not followed, so nothing is sent to any other address.
 */
final class JsonServer {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final String url;
  private final Map<String, String> headers;
  private final Duration timeout;
  private final int maxMegabytes;

  /** An answer, whose JSON is missing if the body is something else. */
  record Answer(int status, JsonNode json, String retryAfter) {}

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
    String query =
        params.entrySet().stream()
            .map(param -> param.getKey() + "=" + URLEncoder.encode(param.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    boolean named = URI.create(url).getRawPath().endsWith(path);
    URI uri = URI.create((named ? url : url + path) + "?" + query);
    long deadline = System.nanoTime() + timeout.toNanos();
    HttpURLConnection http = (HttpURLConnection) uri.toURL().openConnection();
    http.setInstanceFollowRedirects(false);
    http.setConnectTimeout((int) timeout.toMillis());
    http.setReadTimeout((int) timeout.toMillis());
    http.setRequestProperty("User-Agent", "solr-clir");
    http.setRequestProperty("Accept", "application/json");
    headers.forEach(http::setRequestProperty);
    try {
      int status = http.getResponseCode();
      try (InputStream body = status < 400 ? http.getInputStream() : http.getErrorStream()) {
        return new Answer(
            status,
            body == null ? MissingNode.getInstance() : parse(read(body, deadline)),
            Objects.toString(http.getHeaderField("Retry-After"), ""));
      }
    } catch (InputException e) {
      throw e;
    } catch (SocketTimeoutException e) {
      throw fault("no whole answer within " + timeout.toSeconds() + " s");
    } catch (IOException e) {
      throw fault("cannot be reached: " + e.getMessage());
    }
  }

  private byte[] read(InputStream body, long deadline) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[8192];
    for (int length; (length = body.read(buffer)) >= 0; ) {
      bytes.write(buffer, 0, length);
      if (bytes.size() > maxMegabytes << 20) {
        throw fault("an answer is larger than the limit of " + maxMegabytes + " MB");
      }
      if (System.nanoTime() - deadline > 0) {
        throw new SocketTimeoutException();
      }
    }
    return bytes.toByteArray();
  }

  private static JsonNode parse(byte[] body) throws IOException {
    try {
      return JSON.readTree(body);
    } catch (JacksonException e) {
      return MissingNode.getInstance();
    }
  }

  InputException fault(String cause) {
    return new InputException(url, cause);
  }
}
