package org.solrclir.cli.internal.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.InetSocketAddress;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrQuery;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.common.SolrException;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;

class ErrorPageTest {
  @Test
  void jettysPageBecomesALine() throws Exception {
    Server empty = new Server(new InetSocketAddress("127.0.0.1", 0));
    empty.start();
    try (SolrClient client =
        new Http2SolrClient.Builder(empty.getURI() + "solr/demo").useHttp1_1(true).build()) {
      SolrException fault =
          assertThrows(SolrException.class, () -> client.query(new SolrQuery("*:*")));
      assertEquals("Solr answered HTTP 404: Not Found", ErrorPage.describe(fault));
    } finally {
      empty.stop();
    }
  }

  @Test
  void anyOtherMessageStays() {
    String message = "undefined field <b>";
    assertEquals(
        message,
        ErrorPage.describe(new SolrException(SolrException.ErrorCode.BAD_REQUEST, message)));
  }
}
