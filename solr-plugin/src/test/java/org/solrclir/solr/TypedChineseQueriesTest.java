package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.common.SolrInputDocument;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other spellings of numbers and words find Chinese documents, on two shards. */
class TypedChineseQueriesTest {
  private static final Map<String, String> DOCS =
      Map.of(
          "third",
          "远方的家第三季",
          "fifth",
          "远方的家第五季",
          "twelfth",
          "远方的家第12季",
          "mate",
          "华为Mate60手机壳",
          "iphone",
          "iPhone15保护膜",
          "ears",
          "无线耳机",
          "dress",
          "夏季连衣裙",
          "people",
          "居民保护环境",
          "milk",
          "牛奶500毫升");

  private static TestCluster cluster;
  private static SolrClient solr;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    cluster = new TestCluster(home, 1);
    cluster.solr.uploadConfigSet(
        Path.of(System.getProperty("clir.home"), "configsets/chinese/conf"), "chinese");
    cluster.create(CollectionAdminRequest.createCollection("zh", "chinese", 2, 1));
    solr = cluster.client(0, "zh");
    for (Map.Entry<String, String> doc : DOCS.entrySet()) {
      solr.add(new SolrInputDocument("id", doc.getKey(), "text", doc.getValue()));
    }
    solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @ParameterizedTest
  @CsvSource({
    "远方的家第3季, third",
    "远方的家第三季, third",
    "远方的家第十二季, twelfth",
    "Mate 60, mate",
    "华为Mate 60, mate",
    "iPhone, iphone",
    "wuxian erji, ears",
    "连衣群, dress",
    "居⺠, people",
    "'environ-\nment', people",
    "milk 500ml, milk"
  })
  void findsExactly(String query, String id) {
    assertEquals(Set.of(id), Found.search(solr, query, "mm", "100%").ids());
  }
}
