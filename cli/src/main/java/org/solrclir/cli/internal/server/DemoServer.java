package org.solrclir.cli.internal.server;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.servlet.DispatcherType;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.TimeSource;
import org.apache.solr.servlet.CoreContainerProvider;
import org.apache.solr.servlet.SolrDispatchFilter;
import org.apache.solr.util.TimeOut;
import org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.FilterHolder;
import org.eclipse.jetty.servlet.ServletContextHandler;

/** A real Solr on 127.0.0.1, served by Jetty, with the collection {@code demo}. */
public final class DemoServer implements Closeable {
  private static final String HOST = "127.0.0.1";

  /** Room for the longest query that the plugin takes, percent-encoded in a URL. */
  private static final int MAX_HEADER_BYTES = 1 << 18;

  private final Server jetty = new Server();
  private final ServerConnector connector;
  private SolrHome home;
  private SolrClient client;

  /** Takes the port at once, so that a busy one is reported before any long work. */
  public DemoServer(int port) throws IOException {
    HttpConfiguration http = new HttpConfiguration();
    http.setRequestHeaderSize(MAX_HEADER_BYTES);
    connector =
        new ServerConnector(
            jetty, new HttpConnectionFactory(http), new HTTP2CServerConnectionFactory(http));
    connector.setHost(HOST);
    connector.setPort(port);
    connector.setIdleTimeout(TimeUnit.MINUTES.toMillis(10));
    jetty.addConnector(connector);
    try {
      connector.open();
    } catch (IOException e) {
      throw new IOException(
          "port " + port + " is busy or not allowed; choose another with --port", e);
    }
  }

  /** Starts Solr, and waits until the collection is there. The home is closed with the server. */
  public void start(SolrHome home) throws Exception {
    this.home = home;
    if (home.shards() == 1) {
      home.addCore(List.of());
    } else {
      DemoCloud.configure(home, connector.getLocalPort());
    }
    ServletContextHandler context = new ServletContextHandler(jetty, "/solr");
    context.setAttribute(SolrDispatchFilter.SOLRHOME_ATTRIBUTE, home.path().toString());
    context.addEventListener(new CoreContainerProvider());
    FilterHolder solr =
        context.addFilter(SolrDispatchFilter.class, "/*", EnumSet.of(DispatcherType.REQUEST));
    jetty.start();
    if (home.shards() > 1) {
      DemoCloud.open(((SolrDispatchFilter) solr.getFilter()).getCores(), home);
    }

    client = new Http2SolrClient.Builder(url()).useHttp1_1(true).build();
    awaitCollection();
  }

  /** Solr loads its cores in the background, and answers 503 until it has. */
  private void awaitCollection() throws IOException, SolrServerException, InterruptedException {
    TimeOut timeOut = new TimeOut(10, TimeUnit.MINUTES, TimeSource.NANO_TIME);
    while (true) {
      try {
        client.query(new SolrQuery("*:*").setRows(0));
        return;
      } catch (SolrException e) {
        if (e.code() != SolrException.ErrorCode.SERVICE_UNAVAILABLE.code || timeOut.hasTimedOut()) {
          throw e;
        }
        timeOut.sleep(100);
      }
    }
  }

  /** The collection's URL. */
  public String url() {
    return "http://" + HOST + ':' + connector.getLocalPort() + "/solr/" + SolrHome.COLLECTION;
  }

  public SolrClient client() {
    return client;
  }

  /** Waits until the server has stopped. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  @Override
  public synchronized void close() throws IOException {
    IOUtils.close(client, this::stopJetty, connector, home);
    client = null;
    home = null;
  }

  private void stopJetty() throws IOException {
    try {
      jetty.stop();
    } catch (Exception e) {
      throw new IOException("cannot stop the server", e);
    }
  }
}
