package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.SolrInputDocument;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** Searches Chinese documents in English, on two shards and through three kinds of analyzer. */
class ChineseDocumentsTest {
  private static final Path CONFIGSET =
      Path.of(System.getProperty("clir.home"), "configsets/chinese/conf");
  private static final String MORE_FIELDS =
      """
      <field name="smart" type="smart"/>
      <field name="bigram" type="bigram"/>
      <copyField source="text" dest="smart"/>
      <copyField source="text" dest="bigram"/>
      <fieldType name="smart" class="solr.TextField">
        <analyzer class="org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer"/>
      </fieldType>
      <fieldType name="bigram" class="solr.TextField">
        <analyzer class="org.apache.lucene.analysis.cjk.CJKAnalyzer"/>
      </fieldType>
      </schema>
      """;
  private static final Map<String, String> DOCS =
      Map.of(
          "bank", "这家银行提高了贷款利率。",
          "cn", "出租车公司开发了新的软件。",
          "tw", "計程車司機安裝了這個軟體。",
          "hot", "他在纽约吃了一个热狗。",
          "dog", "天气很热，小狗在喝水。",
          "git", "用 git 管理代码的版本。",
          "date", "这座桥建于19世纪的3月。",
          "mice", "老鼠喜欢竹熊的食物。",
          "english", "The bank cut its loans.");

  private static final List<List<String>> TWINS =
      List.of(
          List.of("大熊猫在森林里吃竹子。", "The giant panda eats bamboo in the forest."),
          List.of("图书馆购买计算机和打印机。", "The library buys computers and printers."),
          List.of("医生在医院里治疗病人。", "The doctor treats patients in the hospital."),
          List.of("学生在大学里学习数学。", "Students study mathematics at the university."));

  private static TestCluster cluster;
  private static SolrClient solr;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    Path conf = Files.createDirectories(home.resolve("chinese"));
    try (Stream<Path> files = Files.list(CONFIGSET)) {
      for (Path file : files.toList()) {
        Files.writeString(
            conf.resolve(file.getFileName()),
            Files.readString(file).replace("</schema>", MORE_FIELDS));
      }
    }
    cluster = new TestCluster(home, 1);
    cluster.solr.uploadConfigSet(conf, "chinese");
    cluster.create(CollectionAdminRequest.createCollection("zh", "chinese", 2, 1));
    solr = cluster.client(0, "zh");
    for (Map.Entry<String, String> doc : DOCS.entrySet()) {
      solr.add(new SolrInputDocument("id", doc.getKey(), "text", doc.getValue()));
    }
    solr.commit();
    for (int shards = 1; shards <= 2; shards++) {
      cluster.create(
          CollectionAdminRequest.createCollection("both" + shards, "chinese", shards, 1));
      SolrClient both = cluster.client(0, "both" + shards);
      for (int i = 0; i < TWINS.size(); i++) {
        both.add(new SolrInputDocument("id", "zh" + i, "text", TWINS.get(i).get(0)));
        both.add(new SolrInputDocument("id", "en" + i, "text", TWINS.get(i).get(1)));
      }
      both.commit();
    }
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static Set<String> ids(String query, String... params) {
    return Found.search(solr, query, params).ids();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "smart", "bigram"})
  void findsEachScriptAndWordingThroughAnyAnalyzer(String field) {
    assertEquals(
        Set.of("cn", "tw"), ids("Which software is for taxis?", "qf", field, "mm", "100%"));
    assertEquals(Set.of("hot"), ids("hot dogs in New York", "qf", field, "mm", "100%"));
    assertEquals(Set.of("git"), ids("git versions", "qf", field, "mm", "100%"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mice; mice",
        "\"hot dog\"; hot",
        "19th March; date",
        "software -driver; cn",
        "bank AND interest-rate; bank",
        "gi*; git",
        "code/version; git"
      })
  void readsInflectionsPhrasesDatesAndSyntax(String query, String id) {
    assertEquals(Set.of(id), ids(query));
  }

  @Test
  void everyStrategyTranslatesIntoChinese() {
    for (Strategy strategy : Strategies.all()) {
      Found found = Found.search(solr, "the banks", "clir.strategy", strategy.name());
      assertTrue(found.ids().contains("bank"), strategy.name());
      assertEquals(
          "en zh", found.section().get("from").asText() + " " + found.section().get("to").asText());
    }
  }

  @Test
  void oneQueryFindsBothLanguages() {
    assertEquals(Set.of("bank", "english"), ids("bank"));
    assertEquals(Set.of("bank", "english"), ids("银行"));
    assertEquals(Set.of("bank", "english"), ids("银行 loan", "mm", "100%"));
  }

  private static Found inBoth(int shards, String query, String... params) {
    String[] all =
        Stream.concat(Stream.of("fl", "id,score"), Stream.of(params)).toArray(String[]::new);
    return Found.search(cluster.client(0, "both" + shards), query, all);
  }

  /** The score of the Chinese page about the library, over that of its English twin. */
  private static double chineseLead(Found found) {
    assertEquals(Set.of("zh1", "en1"), found.ids());
    List<Float> scores =
        found.response().getResults().stream().map(hit -> (Float) hit.get("score")).toList();
    return scores.get(found.ranking().indexOf("zh1")) / scores.get(found.ranking().indexOf("en1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "smart", "bigram"})
  void twinsScoreAlikeOnOneShardAndOnTwo(String field) {
    for (String query :
        List.of(
            "图书馆",
            "library",
            "购买计算机",
            "buys computers",
            "图书馆的打印机",
            "library printers",
            "\"图书馆购买计算机\"",
            "\"library buys computers\"")) {
      Found one = inBoth(1, query, "qf", field);
      Found two = inBoth(2, query, "qf", field);
      assertEquals(1, chineseLead(one), 0.25, query);
      assertEquals(1, chineseLead(two), 0.25, query);
      assertEquals(one.section(), two.section(), query);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneLanguageCanBeFavoured(int shards) {
    for (String query : List.of("图书馆的计算机", "library computers")) {
      double even = chineseLead(inBoth(shards, query));
      assertEquals(2 * even, chineseLead(inBoth(shards, query, "clir.favour", "zh")), 0.01);
      Found english = inBoth(shards, query, "clir.favour", "en^4");
      assertEquals(even / 4, chineseLead(english), 0.01);
      String section = english.section().toString();
      assertEquals(
          chineseLead(english),
          chineseLead(inBoth(shards, query, "clir.favour", "en^4", "clir.translation", section)));
    }
    for (String bad : List.of("fr", "zh^", "zh^0.5", "zh^101", "zh^NaN", "^2")) {
      Found.assertRefused("clir.favour", () -> inBoth(shards, "library", "clir.favour", bad));
    }
  }

  @Test
  void aSectionHasImpactsWithinTheirRangeOrNone() {
    assertEquals(
        List.of(), inBoth(2, "library", "clir.without", "balance").section().findValues("impact"));
    String section = inBoth(2, "library").section().toString();
    for (String bad : List.of("-1", "1e30", "true")) {
      String changed = section.replaceFirst("(\"impact\":)[0-9.]+", "$1" + bad);
      Found.assertRefused("impact", () -> inBoth(2, "library", "clir.translation", changed));
    }
  }

  @Test
  void theDirectionCanBeGiven() {
    assertEquals(Set.of("english"), ids("bank", "clir.from", "zh"));
    assertEquals(Set.of("bank"), ids("银行", "clir.to", "zh"));
    assertEquals(Set.of("english"), ids("bank", "clir.from", "en", "clir.to", "en"));
    Found.assertRefused("clir.from", () -> ids("bank", "clir.from", "fr"));
  }

  @Test
  void aDictionaryEditFindsMoreAndLosesNothing() throws Exception {
    assertEquals(Set.of(), ids("bamboobears"));
    solr.request(
        new GenericSolrRequest(
                SolrRequest.METHOD.POST,
                "/clir/lexicon",
                Found.params("lexicon", "竹熊\tbamboobear\n鼠喜\tnonsense"))
            .setRequiresCollection(true));
    assertEquals(Set.of("mice"), ids("bamboobears"));
    assertEquals(Set.of("mice"), ids("老鼠喜欢", "defType", "edismax", "mm", "100%"));
  }

  @Test
  void theTwoConfigsetsDifferOnlyInTheirSchemas() throws IOException {
    assertEquals(
        Files.readString(TestCore.CONFIGSET.resolve("solrconfig.xml")),
        Files.readString(CONFIGSET.resolve("solrconfig.xml")));
  }
}
