package org.solrclir.solr.internal.remote;

import java.util.concurrent.TimeUnit;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.config.MessageConstraints;
import org.apache.http.config.RegistryBuilder;
import org.apache.http.conn.ManagedHttpClientConnection;
import org.apache.http.conn.socket.ConnectionSocketFactory;
import org.apache.http.conn.socket.PlainConnectionSocketFactory;
import org.apache.http.conn.ssl.SSLConnectionSocketFactory;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.impl.conn.DefaultManagedHttpClientConnection;
import org.apache.http.impl.conn.PoolingHttpClientConnectionManager;
import org.apache.http.impl.conn.SystemDefaultRoutePlanner;

/**
 * Apache's HTTP client, which every Solr 9 has, without redirects, retries, cookies or a wire log.
 * The JDK's client will not do: before Java 21 it cannot be closed, so its thread would outlive a
 * core, and it needs a URLPermission that Solr's security policy does not grant.
 */
final class PlainHttpClient {
  /** Callers bound their own threads, so the pool need never make one wait. */
  private static final int MAX_CONNECTIONS = 64;

  private static final int BUFFER_BYTES = 8192;
  private static final MessageConstraints HEADER_LIMITS =
      MessageConstraints.custom().setMaxHeaderCount(200).setMaxLineLength(16_384).build();

  private PlainHttpClient() {}

  static CloseableHttpClient create() {
    PoolingHttpClientConnectionManager connections =
        new PoolingHttpClientConnectionManager(
            RegistryBuilder.<ConnectionSocketFactory>create()
                .register("http", PlainConnectionSocketFactory.getSocketFactory())
                .register("https", SSLConnectionSocketFactory.getSystemSocketFactory())
                .build(),
            (route, config) -> unloggedConnection(),
            null,
            null,
            1,
            TimeUnit.MINUTES);
    connections.setMaxTotal(MAX_CONNECTIONS);
    connections.setDefaultMaxPerRoute(MAX_CONNECTIONS);
    // Nothing is retried, so a connection that the server has closed must be noticed before use.
    connections.setValidateAfterInactivity(1);
    return HttpClients.custom()
        .setConnectionManager(connections)
        .setRoutePlanner(new SystemDefaultRoutePlanner(null))
        .setDefaultRequestConfig(RequestConfig.custom().setAuthenticationEnabled(false).build())
        .setUserAgent("solr-clir")
        .disableRedirectHandling()
        .disableAutomaticRetries()
        .disableCookieManagement()
        .build();
  }

  /** The default connection writes headers and bodies, and so keys, to the log at DEBUG. */
  private static ManagedHttpClientConnection unloggedConnection() {
    return new DefaultManagedHttpClientConnection(
        "solr-clir", BUFFER_BYTES, BUFFER_BYTES, null, null, HEADER_LIMITS, null, null, null, null);
  }
}
