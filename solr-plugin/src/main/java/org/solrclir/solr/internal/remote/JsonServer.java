package org.solrclir.solr.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.Closeable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.apache.http.Header;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.client.methods.HttpUriRequest;
import org.apache.http.entity.ContentType;
import org.apache.http.entity.StringEntity;
import org.apache.http.impl.client.CloseableHttpClient;
import org.solrclir.text.InputException;

/**
 * A server that the user named, and that answers in JSON. Every answer is limited in time and size.
 * Redirects are not followed, so nothing is sent to any other address. Threads may share it.
 */
public final class JsonServer implements Closeable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int HIGHEST_PORT = 65_535;

  private final String url;
  private final Map<String, String> headers;
  private final Duration timeout;
  private final int maxMegabytes;
  private final CloseableHttpClient client;

  /** Aborts late requests. A socket's timeout would not end an answer that trickles in. */
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, JsonServer::timerThread);

  /**
   * The server at {@code url}. No thread or connection starts before the first request.
   *
   * @throws IllegalArgumentException if that is not a plain HTTP address
   */
  public JsonServer(String url, Map<String, String> headers, Duration timeout, int maxMegabytes) {
    this.url = checked(url).replaceFirst("/+$", "");
    this.headers = headers;
    this.timeout = timeout;
    this.maxMegabytes = maxMegabytes;
    client = PlainHttpClient.create();
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  private static Thread timerThread(Runnable work) {
    Thread thread = new Thread(work, "clir-http-timeout");
    thread.setDaemon(true);
    return thread;
  }

  /** The exception leaves the address out, since it may hold a password. */
  private static String checked(String url) {
    String form = "an address has the form http[s]://HOST[:PORT][/PATH], with no password, ? or #";
    try {
      URI uri = new URI(url);
      if (!url.matches("(?i)https?://[^/@?#]+(/[^?#]*)?") || uri.getPort() > HIGHEST_PORT) {
        throw new IllegalArgumentException(form);
      }
      return uri.toASCIIString();
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(form);
    }
  }

  public String url() {
    return url;
  }

  /** Asks for {@code path} below the address, unless the address ends with it already. */
  public Answer get(String path, Map<String, String> params) throws IOException {
    return answer(new HttpGet(address(path, params)));
  }

  /** Posts a body in UTF-8, with the parameters in the address. */
  public Answer post(String path, Map<String, String> params, String contentType, String body)
      throws IOException {
    HttpPost request = new HttpPost(address(path, params));
    request.setEntity(new StringEntity(body, ContentType.create(contentType, UTF_8)));
    return answer(request);
  }

  /** Posts JSON to an API that takes a key, and throws if the answer says to try later. */
  Answer call(String path, String json, ApiKey key) throws IOException {
    Answer answer = post(path, Map.of(), "application/json", json);
    if (answer.isPassing()) {
      throw new PassingFault(url + ": " + answer.describe(key), answer.retryAfter(null));
    }
    return answer;
  }

  private String address(String path, Map<String, String> params) {
    String query =
        params.entrySet().stream()
            .map(param -> param.getKey() + '=' + URLEncoder.encode(param.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
    return (URI.create(url).getRawPath().endsWith(path) ? url : url + path)
        + (query.isEmpty() ? "" : '?' + query);
  }

  private Answer answer(HttpUriRequest request) throws IOException {
    headers.forEach(request::setHeader);
    request.setHeader("Accept", "application/json");
    int maxBytes = maxMegabytes << 20;
    Future<?> abort = timer.schedule(request::abort, timeout.toMillis(), TimeUnit.MILLISECONDS);
    // The response is closed and not its stream, which would first read to the end.
    try (CloseableHttpResponse response = client.execute(request)) {
      byte[] body =
          response.getEntity() == null
              ? new byte[0]
              : response.getEntity().getContent().readNBytes(maxBytes + 1);
      if (body.length <= maxBytes) {
        Header wait = response.getFirstHeader("Retry-After");
        int status = response.getStatusLine().getStatusCode();
        return new Answer(status, parse(body), wait == null ? "" : wait.getValue());
      }
    } catch (IOException e) {
      throw failure(e, request.isAborted());
    } finally {
      abort.cancel(false);
    }
    throw fault("an answer is larger than the limit of " + maxMegabytes + " MB");
  }

  private IOException failure(IOException e, boolean late) {
    if (late) {
      return new PassingFault(url + ": no whole answer within " + timeout.toSeconds() + " s", null);
    }
    if (e instanceof ConnectException
        || e instanceof UnknownHostException
        || e instanceof SSLException) {
      return fault("cannot be reached: " + e.getMessage());
    }
    // The message of a protocol error quotes the server, which may be repeating the key.
    return new PassingFault(
        url + ": the answer broke off (" + e.getClass().getSimpleName() + ")", null);
  }

  static JsonNode parse(byte[] body) throws IOException {
    try {
      return JSON.readTree(body);
    } catch (JacksonException e) {
      return MissingNode.getInstance();
    }
  }

  public InputException fault(String cause) {
    return new InputException(url, cause);
  }

  /** Closes the connections, which ends any request that is under way. */
  @Override
  public void close() throws IOException {
    timer.shutdownNow();
    client.close();
  }
}
