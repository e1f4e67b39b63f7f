package org.solrclir.solr;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.SolrTestCaseJ4;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.TimeSource;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.util.RefCounted;
import org.apache.solr.util.TimeOut;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.solrclir.solr.internal.json.Json;

/** The main paths on one core, under Solr's checks for leaked searchers, files and threads. */
public class CoreLeakTest extends SolrTestCaseJ4 {
  private static final String FIRST_CANDIDATE = "/clir/segments/[0]/candidates/[0]/text==";

  private static final String SERVED =
      """
      <transformer name="served" class="org.solrclir.solr.TranslateTransformerFactory">
        <str name="libretranslate">http://127.0.0.1:PORT</str>
        <int name="timeoutMs">200</int>
      </transformer>
      </config>
      """;

  /** A translation server that takes connections and never answers. */
  private static ServerSocket silent;

  @BeforeClass
  public static void start() throws Exception {
    Path home = createTempDir();
    silent = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    String served = SERVED.replace("PORT", Integer.toString(silent.getLocalPort()));
    TestCore.writeConfigset(
        home.resolve("collection1/conf"), xml -> xml.replace("</config>", served));
    initCore("solrconfig.xml", "schema.xml", home.toString());
    assertU(adoc("id", "svd", "text", "The singular value decomposition of a matrix"));
    assertU(adoc("id", "bank", "text", "The bank raised its interest rate"));
    assertU(commit());
  }

  @AfterClass
  public static void stop() throws IOException {
    silent.close();
  }

  private static SolrQueryRequest search(String query, String... more) {
    return req(params("qt", "/clir", "q", query), more);
  }

  @Test
  public void searchesFiltersFacetsAndHighlights() throws Exception {
    assertJQ(
        search(
            "矩阵 银行",
            "fq",
            "{!clir tag=t}分解",
            "facet",
            "true",
            "facet.query",
            "{!clir key=k ex=t}利率",
            "hl",
            "true",
            "minExactCount",
            "1"),
        "/response/numFound==1",
        "/facet_counts/facet_queries/k==1",
        "/highlighting/svd/text==['The singular value decomposition of a <em>matrix</em>']",
        FIRST_CANDIDATE + "'matrix'");
  }

  @Test
  public void translatesAQueryAndItsHits() throws Exception {
    assertJQ(req("qt", "/clir/translate", "q", "银行"), FIRST_CANDIDATE + "'bank'");
    String hits = JQ(search("利率", "fl", "zh:[clir.translate f=text]"));
    assertTrue(hits, hits.contains("银行"));
  }

  @Test
  public void aReloadEndsTheRequestsToATranslationServer() throws Exception {
    assertJQ(
        search("利率", "fl", "zh:[served f=text],clir_fallback"),
        "/response/docs/[0]/clir_fallback==['zh:late']");
    try (Socket connection = silent.accept()) {
      h.reload();
      // Well before the request's own time limit, the connection is reset.
      connection.setSoTimeout(15_000);
      expectThrows(SocketException.class, () -> connection.getInputStream().readAllBytes());
    }
  }

  /** Learning to Rank's {@code SolrFeature} parses in a request that it never closes. */
  @Test
  public void aRequestThatIsNeverClosedHoldsNoSearcher() throws Exception {
    RefCounted<SolrIndexSearcher> searcher = h.getCore().getSearcher();
    try {
      int held = searcher.getRefcount();
      for (String query : List.of("{!clir}矩阵", "{!clir}+矩阵 -\"利率\"")) {
        SolrQueryRequest open = req("qf", "text");
        assertEquals(1, searcher.get().count(QParser.getParser(query, open).getQuery()));
        assertEquals(held, searcher.getRefcount());
      }
    } finally {
      searcher.decref();
    }
  }

  /** The update log of a stopped node may hold this text when the next release starts. */
  @Test
  public void readsTheFirstFormatOfATranslatedDeleteAndRefusesALaterOne() throws Exception {
    String delete =
        """
        {!clir clir.shard.delete=1}{"query": "{!clir}猫", "params": {"qf": ["kind_s"]},
         "fields": ["kind_s"], "values": [["kind_s", "TaBby"]], "translations": {
          "[\\"猫\\",[\\"kind_s\\"],{}]": SECTION}}
        """
            .replace(
                "SECTION",
                Json.write(
                    """
        {"from": "zh", "to": "en", "strategy": "first", "segments": [{"text": "猫", "start": 0,
         "end": 1, "importance": 1, "candidates": [{"text": "tabby", "weight": 1, "origin": "dictionary"}]}]}
        """));
    assertU(adoc("id", "cat", "kind_s", "TaBby"));
    SolrException later =
        expectThrows(
            SolrException.class, () -> h.update(delQ(delete.replace("delete=1", "delete=2"))));
    assertTrue(later.getMessage(), later.getMessage().contains("of version 2"));
    assertJQ(req("qt", "/get", "id", "cat"), "/doc/id=='cat'");
    assertU(delQ(delete));
    assertU(commit());
    assertJQ(req("q", "id:cat"), "/response/numFound==0");
    assertQEx("", "only for deletes", req("q", delete), SolrException.ErrorCode.BAD_REQUEST);
  }

  @Test
  public void refusesABadQuery() {
    assertQEx(
        "",
        "unknown strategy",
        search("银行", "clir.strategy", "best"),
        SolrException.ErrorCode.BAD_REQUEST);
    assertQEx(
        "", "maxBooleanClauses", search("猫狗".repeat(1000)), SolrException.ErrorCode.BAD_REQUEST);
  }

  @Test
  public void followsCommitsMiningAndAReload() throws Exception {
    assertJQ(search("竹熊"), "/response/numFound==0");
    assertU(adoc("id", "panda", "text", "Ailuropoda"));
    assertU(adoc("id", "gloss", "text", "这就是“竹熊”（ailuropoda）。"));
    assertU(commit());
    assertJQ(search("竹熊", "fq", "id:panda"), "/response/numFound==1");
    h.reload();
    assertJQ(search("竹熊", "fq", "id:panda"), "/response/numFound==1");
  }

  @Test
  public void theCachesAreInTheMetricsAndLetGoOfAClosedSegment() throws Exception {
    assertU(adoc("id", "brief", "text", "Kowalski studies the interest rate"));
    assertU(commit());
    assertJQ(search("科瓦尔斯基 利率", "clir.cache", "false"), "/response/numFound==2");
    for (String name :
        List.of(
            "entries", "analyses", "clauses", "counts", "termFilters", "positions", "prefixes")) {
      assertTrue(name, cacheBytes(name) > 0);
    }
    long before = cacheBytes("termFilters");
    assertU(delI("brief"));
    assertU(commit());
    new TimeOut(10, TimeUnit.SECONDS, TimeSource.NANO_TIME)
        .waitFor("the segment's filters stay", () -> cacheBytes("termFilters") < before);
  }

  private static long cacheBytes(String name) {
    return (Long)
        h.getCore()
            .getCoreMetricManager()
            .getRegistry()
            .getGauges()
            .get("QUERY.clir.cacheBytes." + name)
            .getValue();
  }
}
