package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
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
      SolrClient nobody = cluster.client(0, "papers", null);
      assertEquals(401, assertThrows(SolrException.class, () -> Found.search(nobody, "值")).code());
    }
  }
}
