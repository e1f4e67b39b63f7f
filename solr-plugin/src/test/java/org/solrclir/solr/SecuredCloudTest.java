package org.solrclir.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.util.TimeSource;
import org.apache.solr.util.TimeOut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches a cluster that asks for passwords. */
class SecuredCloudTest {
  @Test
  void aReaderSearchesAllShards(@TempDir Path home) throws Exception {
    try (TestCluster cluster = TestCluster.secured(home, 2)) {
      cluster.createCollection("papers", 2, 1);
      SolrClient admin = cluster.client(0, "papers");
      admin.add(new SolrInputDocument("id", "svd", "text", "singular value decomposition"));
      admin.commit();
      cluster.stop(1);
      cluster.start(1);
      cluster.awaitActive("papers");
      for (int node = 0; node < 2; node++) {
        SolrClient reader = cluster.client(node, "papers", TestCluster.READER);
        assertEquals(List.of("svd"), Found.search(reader, "奇异值分解").ranking());
      }
      admin.add(new SolrInputDocument("id", "bank", "text", "a bank"));
      admin.commit();
      admin.deleteByQuery("{!clir qf=text}银行");
      admin.commit();

      SolrClient reader = cluster.client(0, "papers", TestCluster.READER);
      closeRealTimeGet(cluster);
      for (int twice = 0; twice < 2; twice++) {
        assertEquals(List.of("svd"), Found.search(reader, "奇异值 银行").ranking());
      }

      SolrClient nobody = cluster.client(0, "papers", null);
      assertEquals(401, assertThrows(SolrException.class, () -> Found.search(nobody, "值")).code());
    }
  }

  /** Keeps the reader from {@code /get}, and waits until both nodes do. */
  private static void closeRealTimeGet(TestCluster cluster) throws Exception {
    SolrZkClient zooKeeper = cluster.solr.getZkClient();
    String rules =
        new String(zooKeeper.getData("/security.json", null, null, true), UTF_8)
            .replace(
                "\"permissions\": [",
                "\"permissions\": [{\"collection\": \"papers\", \"path\": \"/get\", \"role\": \"admin\"},");
    zooKeeper.setData("/security.json", rules.getBytes(UTF_8), true);
    for (int node = 0; node < 2; node++) {
      SolrClient reader = cluster.client(node, "papers", TestCluster.READER);
      new TimeOut(30, TimeUnit.SECONDS, TimeSource.NANO_TIME)
          .waitFor("/get stays open", () -> refusesGet(reader));
    }
  }

  private static boolean refusesGet(SolrClient solr) {
    try {
      Found.search(solr, null, "qt", "/get");
      return false;
    } catch (SolrException e) {
      return e.code() == 403;
    }
  }
}
