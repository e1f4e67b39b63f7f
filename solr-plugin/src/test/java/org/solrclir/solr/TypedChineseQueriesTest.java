package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

/** Chinese documents are found however they and the query are written, on two shards. */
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

  /** Each document's id, a space and its text. */
  private static final List<String> AS_WRITTEN =
      List.of(
          "company 远山科技股份有限公司发布年报",
          "school 他毕业于北京师范大学",
          "teachers 北京的师范",
          "developing 发展中国家",
          "horse 草原上的马在奔跑",
          "soon 马上出发",
          "rome 罗马假日",
          "database 关系型数据\n库的备份",
          "cluster 用 Kubernetes 部署 JavaScript 应用",
          "computer 电脑桌",
          "pdf 渔⺠出海",
          "price 售价4万2千美元",
          "pixel 谷歌 Pixel 9 Pro",
          "speech 谢谢大家。会议结束");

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
    for (String doc : AS_WRITTEN) {
      String[] idAndText = doc.split(" ", 2);
      solr.add(new SolrInputDocument("id", idAndText[0], "text", idAndText[1]));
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

  @ParameterizedTest
  @CsvSource({
    "有限公司, company",
    "'\"科技股份\"', company",
    "'\"北京师范\"', school",
    "'\"毕业于北京\"', school",
    "'\"谢谢大家。会议\"', speech",
    "中国, ",
    "数据库, database",
    "Kuber*, cluster",
    "JavaScrpt~1, cluster",
    "電腦*, computer",
    "渔民, pdf",
    "42000, price",
    "远方的家第3季, third",
    "远方的家第十二季, twelfth",
    "远方的家第十季, ",
    "'\"Mate 60\"', mate",
    "iPhone, iphone",
    "Pixel9, pixel"
  })
  void theIndexAloneFindsItUnderEitherParser(String query, String id) {
    for (String parser : List.of("edismax", "clir")) {
      assertEquals(
          id == null ? Set.of() : Set.of(id),
          Found.search(solr, query, "mm", "100%", "defType", parser).ids(),
          parser);
    }
  }

  @ParameterizedTest
  @CsvSource({"horse, clir", "马, clir", "马, edismax"})
  void aWholeWordComesBeforeAFragment(String query, String parser) {
    Found found = Found.search(solr, query, "defType", parser);
    assertEquals("horse", found.ranking().get(0));
  }

  @ParameterizedTest
  @CsvSource({"大学, edismax, unified", "大学, clir, original", "university, clir, unified"})
  void onlyTheWordInsideAWordIsHighlighted(String query, String parser, String method) {
    Found found =
        Found.search(
            solr, query, "defType", parser, "hl", "true", "hl.fl", "text", "hl.method", method);
    assertEquals(
        List.of("他毕业于北京师范<em>大学</em>"),
        found.response().getHighlighting().get("school").get("text"));
  }
}
