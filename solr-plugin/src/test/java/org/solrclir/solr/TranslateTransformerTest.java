package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.response.QueryResponse;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.document.TextTranslator;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.hits.FacetLabels;

/** The {@code [clir.translate]} transformer, in one core and in a cluster. */
public class TranslateTransformerTest {
  private static final String STORY =
      "The weather was cold and the streets of the old city were empty for the whole long winter. "
          + "A panda <b> & a tiger lived in the forest.";
  private static final String OWN =
      """
      <transformer name="own" class="org.solrclir.solr.TranslateTransformerFactory">
        <str name="translator">%s</str>
        <int name="maxChars">20</int>
      </transformer>
      <transformer name="thrifty" class="org.solrclir.solr.TranslateTransformerFactory">
        <int name="maxRequestChars">10</int>
      </transformer>
      <transformer name="configured" class="org.solrclir.solr.TranslateTransformerFactory">
        <str name="translator">org.solrclir.solr.TranslateTransformerTest$Configured</str>
        <lst name="settings"><str name="tone">formal</str><int name="beams">4</int></lst>
      </transformer>
      </config>
      """;

  private static final String SERVED =
      """
      <transformer name="served" class="org.solrclir.solr.TranslateTransformerFactory">
        <str name="libretranslate">URL</str>
        <int name="timeoutMs">60000</int>
      </transformer>
      <transformer name="thrifty" class="org.solrclir.solr.TranslateTransformerFactory">
        <int name="maxRequestChars">10</int>
      </transformer>
      </config>
      """;

  private static TestCore core;

  /** Stands for a user's translation service. */
  public static final class Service implements TextTranslator {
    static final AtomicInteger CALLS = new AtomicInteger();

    @Override
    public List<Piece> translate(String text, Language to, Region region) {
      CALLS.incrementAndGet();
      if (text.equals("outage")) {
        throw new IllegalStateException("the service is down");
      }
      return List.of(new Piece(to.code() + "-" + region + " " + text, 0, text.length()));
    }
  }

  /** A user's translator that takes settings. */
  public record Configured(Lexicon lexicon, Map<String, String> settings)
      implements TextTranslator {
    @Override
    public List<Piece> translate(String text, Language to, Region region) {
      return List.of(new Piece(new TreeMap<>(settings).toString(), 0, text.length()));
    }
  }

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core =
        new TestCore(
            home, xml -> xml.replace("</config>", OWN.replace("%s", Service.class.getName())));
    core.add("story", STORY, "title", "Software");
    core.add("chinese", "熊猫在森林里");
    core.add("jargon", "frobnicator");
    core.add("outage", "outage");
    core.add("mouse", "A mouse", "kind_s", "Gaming Mice", "brand_s", "Gap");
    core.add("case", "A shell", "kind_s", "Cases", "brand_s", "Canon");
    SolrInputDocument many = new SolrInputDocument("id", "many");
    many.setField("notes_many", List.of("water", "computer", "a very long third value", "fourth"));
    core.solr.add(many);
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws Exception {
    core.close();
  }

  private static SolrDocument hit(SolrClient solr, String query, String... params) {
    return Found.search(solr, query, params).response().getResults().get(0);
  }

  private static String shown(String id, String transformer, String query, String... more) {
    String[] params = {"fq", "id:" + id, "fl", "t:" + transformer, "defType", "lucene"};
    String[] all = Stream.of(params, more).flatMap(Stream::of).toArray(String[]::new);
    return (String) hit(core.solr, "*:* " + query, all).getFirstValue("t");
  }

  private static void assertHas(String part, Object whole) {
    assertTrue(String.valueOf(whole).contains(part), String.valueOf(whole));
  }

  @ParameterizedTest
  @CsvSource({"clir,熊猫", "edismax,panda", "lucene,text:panda"})
  void translatesAFieldThatIsNotReturned(String parser, String query) {
    String fields = "id,zh:[clir.translate f=text],s:[clir.translate f=text hl=true]";
    SolrDocument hit = hit(core.solr, query, "defType", parser, "fq", "id:story", "fl", fields);
    assertEquals(Set.of("id", "zh", "s"), Set.copyOf(hit.getFieldNames()));
    assertHas("天气", hit.get("zh"));
    assertHas("<em>熊猫</em>", hit.get("s"));
    assertHas("&lt;", hit.get("s"));
  }

  @Test
  void rendersTheSearchedWordAsEachQueryHasIt() {
    for (String word : List.of("老鼠", "鼠标")) {
      String fields = "t:[clir.translate f=text hl=true]";
      assertHas("<em>" + word + "</em>", hit(core.solr, word, "fq", "id:mouse", "fl", fields));
    }
  }

  private static Object labels(SolrClient solr, String labels, String... more) {
    String[] params = {"defType", "lucene", "facet", "true", "clir.labels", labels};
    String[] all = Stream.of(params, more).flatMap(Stream::of).toArray(String[]::new);
    return Found.search(solr, "*:*", all).response().getResponse().get("clir.labels");
  }

  private static void assertLabelsEveryFacet(SolrClient solr) {
    assertEquals(
        Map.of("k", Map.of("Gaming Mice", "游戏鼠标")),
        labels(solr, "true", "facet.field", "{!key=k}kind_s", "facet.missing", "true"));
    Map<String, String> kinds = Map.of("Gaming Mice", "電競滑鼠");
    Map<String, String> brands = Map.of("Canon", "佳能", "Gap", "蓋璞");
    assertEquals(
        Map.of("kind_s", kinds, "brand_s", brands),
        labels(solr, "zh-Hant", "facet.pivot", "kind_s,brand_s"));
    String json = "{kinds:{type:terms,field:kind_s,facet:{brands:{type:terms,field:brand_s}}}}";
    assertEquals(
        Map.of("kinds", kinds, "brands", brands), labels(solr, "zh-Hant", "json.facet", json));
    assertEquals(Map.of("kind_s", Map.of()), labels(solr, "en", "facet.field", "kind_s"));
    assertNull(labels(solr, "false", "facet.field", "kind_s"));
    Found.assertRefused("clir.labels takes", () -> labels(solr, "fr"));
  }

  @Test
  void labelsFacets() {
    assertLabelsEveryFacet(core.solr);
  }

  @Test
  void givesTheStartWhenNothingMatches() {
    String snippet = shown("story", "[clir.translate f=text hl=true]", "");
    assertHas("天气", snippet);
    assertFalse(snippet.contains("熊猫") || snippet.contains("<em>"), snippet);
  }

  @Test
  void worksInGroupsAndRealTimeGets() throws Exception {
    String fields = "*,t:[own f=title hl=true]";
    QueryResponse groups =
        core.search("title:software", "fl", fields, "group", "true", "group.field", "id")
            .response();
    assertEquals(
        List.of("<em>zh-CN Software</em>"),
        groups
            .getGroupResponse()
            .getValues()
            .get(0)
            .getValues()
            .get(0)
            .getResult()
            .get(0)
            .get("t"));
    core.add("uncommitted", "text", "title", "News");
    assertEquals(
        List.of("zh-CN News"),
        core.solr.getById("uncommitted", Found.params("fl", fields)).get("t"));
  }

  @Test
  void glossesChineseInEnglish() {
    assertHas("panda", shown("chinese", "[clir.translate f=text]", "").toLowerCase(Locale.ROOT));
    assertEquals("熊猫在森林里", shown("chinese", "[clir.translate f=text to=zh]", ""));
  }

  @Test
  void takesTheRegionFromTheArgumentThenTheRequestThenTheQuery() {
    assertEquals("zh-CN Software", shown("story", "[own f=title]", "软件"));
    assertEquals("zh-TW Software", shown("story", "[own f=title]", "軟體"));
    assertEquals("zh-HK Software", shown("story", "[own f=title]", "軟體", "clir.region", "HK"));
    assertEquals(
        "zh-CN Software", shown("story", "[own f=title region=cn]", "軟體", "clir.region", "HK"));
    assertEquals("軟體", shown("story", "[clir.translate f=title]", "軟體"));
  }

  @Test
  void cutsTheValuesOfAFieldAtTheLimit() {
    assertEquals(
        List.of("zh-CN water", "zh-CN computer", "zh-CN a very[…]"),
        hit(core.solr, "id:many", "fl", "t:[own f=notes_many]").get("t"));
    assertEquals(
        "<em>zh-CN fourth</em>",
        shown("many", "[own f=notes_many hl=true fragsize=0]", "notes_many:fourth"));
  }

  @Test
  void aRequestsTransformersShareItsBudget() {
    String fields =
        "clir_fallback,a:[thrifty f=notes_many],b:[thrifty f=id],s:[thrifty f=id hl=true]";
    for (int request = 0; request < 2; request++) {
      SolrDocument hit = hit(core.solr, "id:many", "fl", fields);
      assertEquals(List.of("水", "计算机", "[…]"), hit.get("a"));
      assertEquals("[…]", hit.get("b"));
      assertEquals(List.of("[…]"), hit.get("s"));
      assertEquals(List.of("a[2]:budget", "b:budget", "s[0]:budget"), hit.get("clir_fallback"));
    }
  }

  /** Each call of the translator takes 100 ms here. */
  @ParameterizedTest
  @CsvSource({"false,10", "true,3"})
  void stopsAtTimeAllowedAndAShardSooner(String isShard, int translated) throws Exception {
    int before = Service.CALLS.get();
    DoubleSupplier clock = () -> 100 * (Service.CALLS.get() - before);
    try (ClockedRequest request =
        new ClockedRequest(core, clock, "timeAllowed", "1000", "isShard", isShard)) {
      for (int i = 0; i < 20; i++) {
        SolrDocument hit = request.translate("own", isShard + i);
        assertEquals(i < translated ? "zh-CN " + isShard + i : "[…]", hit.get("t"));
        assertEquals(i < translated ? null : List.of("t:time"), hit.get("clir_fallback"));
      }
    }
    assertEquals(translated, Service.CALLS.get() - before);
  }

  @Test
  void stopsAtCpuAllowed() throws Exception {
    try (ClockedRequest request = new ClockedRequest(core, () -> 0, "cpuAllowed", "1")) {
      int hits = 0;
      while (request.translate("clir.translate", STORY + hits).get("clir_fallback") == null) {
        assertTrue(++hits < 10_000, "it never stopped");
      }
    }
  }

  @Test
  void labelsStopAtTimeAllowedAndTheResponseIsPartial() {
    NamedList<Object> header = new NamedList<>();
    NamedList<Object> response = new NamedList<>(Map.of("responseHeader", header));
    NamedList<Object> values = new NamedList<>();
    values.add("Computers", 2);
    values.add("Gaming Mice", 1);
    NamedList<Object> fields = new NamedList<>(Map.of("kind_s", values));
    response.add("facet_counts", new NamedList<>(Map.of("facet_fields", fields)));
    AtomicInteger looks = new AtomicInteger();
    try (ClockedRequest request =
        new ClockedRequest(core, looks::getAndIncrement, "timeAllowed", "1", "clir.labels", "zh")) {
      FacetLabels.askedBy(request).orElseThrow().addTo(response, Lexicon.bundled());
    }
    assertEquals(Map.of("kind_s", Map.of("Computers", "电脑")), response.get("clir.labels"));
    assertEquals(true, header.get("partialResults"));
  }

  @Test
  void asksTheTranslatorOnceForAText() {
    shown("story", "[own f=text]", "");
    int calls = Service.CALLS.get();
    shown("story", "[own f=text]", "");
    assertEquals(calls, Service.CALLS.get());
  }

  @Test
  void givesATranslatorItsSettings() {
    assertEquals("{beams=4, tone=formal}", shown("story", "[configured f=title]", ""));
  }

  @Test
  void keepsAHitThatHasNoTranslation() {
    assertNull(shown("outage", "[own f=text]", ""));
    assertNull(shown("jargon", "[clir.translate f=title]", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|name a field",
        "f=nothing|no field 'nothing'",
        "f=_version_|does not hold text",
        "f=clir_triples|is not stored",
        "f=text to=fr|unknown language 'fr'",
        "f=text region=US|unknown region 'US'",
        "f=text hl=perhaps|perhaps",
        "f=text hl=true snippets=0|from 1 to 100",
        "f=text hl=true fragsize=big|big",
        "field=text|unknown argument 'field'"
      })
  void refusesBadArguments(String argumentsAndCause) {
    String[] parts = argumentsAndCause.split("\\|");
    Found.assertRefused(
        parts[1], () -> core.search("熊猫", "fl", "[clir.translate " + parts[0] + "]"));
  }

  @Test
  void translatesOnEveryShard(@TempDir Path home) throws Exception {
    try (TranslatorMock mock = new TranslatorMock();
        TestCluster cluster = new TestCluster(home, 1)) {
      cluster.addConfigset(
          "served", xml -> xml.replace("</config>", SERVED.replace("URL", mock.url())));
      cluster.create(CollectionAdminRequest.createCollection("books", "served", 2, 1));
      SolrClient solr = cluster.client(0, "books");
      for (int id = 0; id < 6; id++) {
        solr.add(new SolrInputDocument("id", "d" + id, "text", STORY));
      }
      solr.add(new SolrInputDocument("id", "a", "kind_s", "Gaming Mice", "brand_s", "Gap"));
      solr.add(new SolrInputDocument("id", "b", "kind_s", "Cases", "brand_s", "Canon"));
      solr.commit();
      assertLabelsEveryFacet(solr);
      assertHas("貓熊", hit(solr, "貓熊", "fl", "zh:[clir.translate f=text region=HK]"));
      String fields = "id,zh:[clir.translate f=text],s:[clir.translate f=text hl=true]";
      for (String onePass : List.of("false", "true")) {
        List<SolrDocument> hits =
            Found.search(solr, "森林 圖書館", "fl", fields, "distrib.singlePass", onePass)
                .response()
                .getResults();
        assertEquals(6, hits.size());
        for (SolrDocument hit : hits) {
          assertEquals(Set.of("id", "zh", "s"), Set.copyOf(hit.getFieldNames()));
          assertHas("天氣", hit.get("zh"));
          assertHas("<em>森林</em>", hit.get("s"));
        }
      }
      assertEachShardAsksOnceAndReportsFallbacks(solr, mock);
      assertEachShardHasABudget(solr);
      new Route(cluster.node(0).getBaseUrl() + "/books").change("", "天候\tweather\n");
      String edited = "zh:[clir.translate f=text]";
      Instant deadline = Instant.now().plusSeconds(30);
      while (!hit(solr, "熊猫", "fl", edited).toString().contains("天候")) {
        assertTrue(Instant.now().isBefore(deadline), "the dictionary's change never showed");
        Thread.sleep(50);
      }
      Found.assertRefused("name a field", () -> Found.search(solr, "熊猫", "fl", "[clir.translate]"));
    }
  }

  private static void assertEachShardHasABudget(SolrClient solr) {
    List<SolrDocument> hits =
        Found.search(solr, "熊猫", "fl", "clir_fallback,zh:[thrifty f=text]").response().getResults();
    List<SolrDocument> left = hits.stream().filter(hit -> hit.get("zh").equals("[…]")).toList();
    assertEquals(4, left.size(), hits.toString());
    left.forEach(hit -> assertEquals(List.of("zh:budget"), hit.get("clir_fallback")));
  }

  private static void assertEachShardAsksOnceAndReportsFallbacks(
      SolrClient solr, TranslatorMock mock) {
    mock.answer(asked -> asked.reply(text -> text.equals(STORY) ? "" : "译文"));
    String fields = "clir_fallback,zh:[served f=text],key:[served f=id]";
    List<SolrDocument> hits = Found.search(solr, "熊猫", "fl", fields).response().getResults();
    assertEquals(6, hits.size());
    for (SolrDocument hit : hits) {
      assertEquals("译文", hit.get("key"));
      assertEquals(List.of("zh:failed"), hit.get("clir_fallback"));
    }
    assertEquals(2, mock.asked.size());
  }
}
