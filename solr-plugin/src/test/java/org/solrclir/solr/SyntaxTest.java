package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.search.QParser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.scoring.WindowedQuery;

/** What edismax's users rely on, and the limits, through a real core. */
class SyntaxTest {
  private static final String LOCKED =
      """
      <requestHandler name="/locked" class="solr.SearchHandler">
        <lst name="invariants">
          <str name="clir.section">false</str>
          <str name="qf">title</str>
        </lst>
      </requestHandler>
      </config>
      """;
  private static final String MIXED_FIELDS = "text title a_gram a_graph a_bag kind_s year_l";

  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core = new TestCore(home, config -> config.replace("</config>", LOCKED));
    core.add("both", "The bank raised its interest rate", "year_l", "1", "kind_s", "金融");
    core.add("bank", "A bank in town", "year_l", "2000", "kind_s", "我的 银行（旧）");
    core.add("rate", "The interest rate fell", "title", "Bank", "year_l", "30");
    core.add("snack", "He ate a hot dog", "secret_s", "hidden");
    core.add("pet", "Hot weather is hard on a dog, and the dog is hot");
    core.add("panda", "The panda eats bamboo", "kind_s", "panda");
    core.add("zoo", "A panda and a tiger", "title", "Tiger");
    core.add("gpu", "GPU prices in 2000");
    core.add("gram", "one", "a_gram", "pandas");
    core.add("graph", "two", "a_graph", "a bamboo bear in a T-shirt");
    core.add("bag", "three", "a_bag", "panda and tiger");
    core.add("near", "red wine, cold tea, green apple");
    core.add("far", "green wine, cold tea, red apple");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  private static Found search(String query, String params) {
    return core.search(query, params == null ? new String[0] : params.split("[&=]"));
  }

  private static Set<String> ids(String ids) {
    return ids == null ? Set.of() : Set.of(ids.split(" "));
  }

  private static float score(String id, String query, String params) {
    return search(query, "fl=id,score&" + params).response().getResults().stream()
        .filter(doc -> doc.get("id").equals(id))
        .map(doc -> (Float) doc.get("score"))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          银行利率 | qf=text | both bank rate
          银行利率 | qf=text&mm=100% | both
          银行的利率 | qf=text&mm=100% | both
          银行利率 | mm=100% | both rate
          银行利率 | qf=text&q.op=AND | both
          熊猫老虎竹子 | mm=2 | panda zoo
          熊猫 bamboo | mm=100% | panda
          银行 | qf=title | rate
          银行 | qf= &df=title | rate
          银行 | qf=head&f.head.qf=title | rate
          银行 | clir.qf=title | rate
          银行利率 | qt=/clir&clir.qf=text&clir.mm=100% | both
          银行 | qt=/locked&clir.qf=text | rate
          熊猫 | bf=year_l | panda zoo
          熊猫 | boost=year_l&bq=id:bank&pf=text | panda zoo
          的了 | q.alt=id:gpu | gpu
          ？ | q.alt=id:gpu | gpu
          （的）—— | clir.q.alt=id:gpu | gpu
          的了 | q.alt={!clir}老虎 | zoo
          的了 | bf=year_l&hl=true |
          熊猫 | q.alt=id:gpu | panda zoo
          熊猫 | qf=text a_gram a_graph a_bag kind_s year_l | panda zoo gram graph bag
          熊猫 | qf=a_graph&mm=100% | graph
          T恤 | qf=a_graph | graph
          "熊猫老虎" | qf=a_bag | bag
          "panda tiger" | qf=a_bag | bag
          "熊猫竹子" | qs=2 | panda
          熊猫 | clir.pick=熊猫:bamboo | panda
          老虎 | clir.pick=老虎：+bamboo | panda zoo
          老虎 | clir.pick=老虎:-tiger |
          """)
  void parametersDecideWhatMatches(String query, String params, String expected) {
    assertEquals(ids(expected), search(query, params).ids());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "热狗" | snack
          “热狗” | snack
          「熱狗」 | snack
          "熊猫竹子" |
          “熊猫竹子”~2 | panda
          +熊猫 -老虎 | panda
          ＋熊猫　－老虎 | panda
          +熊猫，-老虎。 | panda
          熊猫 AND 老虎 | zoo
          熊猫AND老虎 | zoo
          熊猫 NOT 老虎 | panda
          熊猫竹子^2 AND panda | panda
          竹子 OR 老虎 | panda zoo
          熊猫 AND（竹子 OR 银行） | panda
          +熊猫竹子 | panda
          weather -"热狗" | pet
          +熊猫 +的 | panda zoo
          title:银行 | rate
          title：（银行 老虎） | rate zoo
          银行 -title:银行 | both bank
          银行 AND year_l:[1000 TO *] | bank
          kind_s:金融 | both
          kind_s:(金融 熊猫) | both panda
          kind_s:金* | both
          kind_s:"我的 银行（旧）" | bank
          kind_s:熊猫 | panda
          老虎 bamb* | panda zoo
          """)
  void syntaxWorksWithEitherPunctuation(String query, String expected) {
    assertEquals(ids(expected), core.search(query).ids());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "熊猫——竹子？", "熊猫-竹子", "熊猫 - 竹子", "熊猫：竹子", "熊猫: 竹子?", "《熊猫》的竹子",
        "“熊猫”的竹子", "熊猫（竹子）", "熊猫）竹子", "熊猫（竹子", "熊猫“竹子", "【熊猫】[竹子]",
        "熊猫/竹子！", "熊猫~竹子~", "熊猫 bamboo?", "熊猫 [bamboo]", "熊猫 /bamboo/", "熊猫（）竹子"
      })
  void punctuationInProseIsNoSyntax(String query) {
    assertEquals(Set.of("panda"), core.search(query, "mm", "100%").ids());
    assertTrue(core.search(query).ids().containsAll(Set.of("panda", "zoo")));
  }

  @Test
  void aTildeBetweenNumbersIsADash() {
    assertTrue(core.search("1990~2000年").ids().contains("gpu"));
  }

  @ParameterizedTest
  @CsvSource({
    "near, 绿色苹果, pf=text",
    "near, 绿色的苹果, pf2=text",
    "near, 绿色 apple, pf=text",
    "panda, 熊猫吃竹子, pf3=text",
    "panda, 熊猫竹子, pf=text&ps=1",
    "zoo, 老虎, tie=0.5",
    "zoo, 老虎, qf=title^9 text",
    "zoo, 熊猫, bq=id:zoo",
    "zoo, 熊猫, bq={!clir}老虎^3",
    "bank, 银行, bf=year_l",
    "bank, 银行, boost=year_l"
  })
  void boostsRaiseTheScoreAndKeepTheHits(String id, String query, String params) {
    assertTrue(score(id, query, params) > score(id, query, "tie=0"));
    assertEquals(core.search(query).ids(), search(query, params).ids());
  }

  @Test
  void phraseFieldsNeedTheWordsTogether() {
    assertEquals(score("panda", "熊猫竹子", "tie=0"), score("panda", "熊猫竹子", "pf=text"));
    assertEquals(score("panda", "熊猫", "tie=0"), score("panda", "熊猫", "pf=text"));
    assertEquals(3 * score("panda", "熊猫", "tie=0"), score("panda", "熊猫^3", "tie=0"), 0.001);
  }

  @Test
  void filtersAndFacetsAreTranslatedButTheSectionIsTheMainQuerys() {
    Found found =
        core.search(
            "熊猫",
            "fq",
            "{!clir tag=t}老虎",
            "bq",
            "{!clir}银行",
            "fl",
            "id,x:query($other)",
            "other",
            "{!clir}利率",
            "facet",
            "true",
            "facet.query",
            "{!clir key=bamboo ex=t}竹子");
    assertEquals(Set.of("zoo"), found.ids());
    assertEquals(1, found.response().getFacetQuery().get("bamboo"));
    assertEquals("熊猫", found.section().get("query").asText());
    Found english = search("panda", "defType=edismax&fq={!clir}老虎&bq={!clir}竹子");
    assertEquals(Set.of("zoo"), english.ids());
    assertNull(english.response().getResponse().get("clir"));
    assertEquals(Set.of(), search("熊猫", "fq={!clir}的").ids());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{query: {clir: {query: '熊猫'}}, filter: [{clir: {query: '老虎', qf: title}}]}",
        "{query: {bool: {must: {clir: {query: '熊猫'}}}}, filter: '{!clir}老虎'}"
      })
  void theJsonApiWorks(String json) {
    Found found = core.search(null, "json", json);
    assertEquals(Set.of("zoo"), found.ids());
    assertEquals("熊猫", found.section().get("query").asText());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "secret_s:hidden",
        "secret_s：hidden",
        "title:(secret_s:hidden)",
        "title:x(secret_s:hidden)",
        "title:(/([b/secret_s:hidden TO c])",
        "secret\\_s:hidden",
        "{!lucene}secret_s:hidden",
        "{!term f=secret_s v=hidden}",
        "_query_:\"{!term f=secret_s}hidden\"",
        "_query_：“secret_s:hidden”",
        "_val_:1",
        "_val_:\"exists(secret_s)\""
      })
  void usersTextStaysWithinUf(String text) {
    for (String query : List.of(text, text + " 老虎", "老虎 " + text)) {
      assertFalse(core.search(query, "uf", "* -secret_s").ids().contains("snack"), query);
      assertFalse(
          core.search("{!clir uf=title v=$text}", "defType", "lucene", "text", query)
              .ids()
              .contains("snack"),
          query);
    }
  }

  @Test
  void ufCanAllowAFieldOrNestedQueries() {
    assertEquals(Set.of("snack", "zoo"), core.search("老虎 secret_s:hidden").ids());
    assertEquals(
        Set.of("snack", "zoo"), core.search("老虎 _query_:\"id:snack\"", "uf", "_query_").ids());
  }

  @Test
  void invariantsCanHideTheSection() {
    Found found = search("{!clir}银行", "defType=lucene&qt=/locked&clir.section=true");
    assertEquals(Set.of("rate"), found.ids());
    assertNull(found.response().getResponse().get("clir"));
    found = core.search("{!clir clir.section=true}银行", "defType", "lucene", "qt", "/locked");
    assertNull(found.response().getResponse().get("clir"));
  }

  @Test
  void theWholeQueryGoesToTheWindowedScorer() throws Exception {
    SolrParams params = Found.params("qf", "title text", "mm", "100%", "bq", "kind_s:maths");
    try (SolrCore open = core.solr.getCoreContainer().getCore("test");
        SolrQueryRequest request = new SolrQueryRequestBase(open, params) {}) {
      assertEquals(
          WindowedQuery.class,
          QParser.getParser("银行的利率，熊猫", "clir", request).getQuery().getClass());
    }
  }

  @Test
  void tooManyClausesArePrunedWithANote() {
    Found found =
        core.search("打开发行".repeat(100), "qf", "text title a_en b_en c_en", "clir.strategy", "all");
    assertTrue(found.section().at("/notes/0").asText().contains("the query is long"));
    assertTrue(found.section().at("/notes/1").asText().contains("1024 clauses"));
    assertFalse(core.search("打开发行").section().has("notes"));
    assertEquals(Set.of("gpu"), core.search("打开发行".repeat(100) + "GPU", "qf", "text title").ids());
  }

  @Test
  void beyondALimitTheAnswerNamesIt() {
    Found.assertRefused("limit is 2000", () -> core.search("银".repeat(2001)));
    Found.assertRefused("limit of 20", () -> core.search("（".repeat(21) + "银行" + "）".repeat(21)));
    assertEquals(Set.of("zoo"), core.search("（".repeat(20) + "老虎" + "）".repeat(20)).ids());
    Found.assertRefused("maxBooleanClauses", () -> core.search("熊猫".repeat(1000)));
    Found.assertRefused("maxBooleanClauses", () -> core.search("猫狗".repeat(1000)));
    Found.assertRefused("100 values", () -> search("熊猫", "clir.pick=熊:bear&".repeat(101)));
    Found.assertRefused("200 characters", () -> search("熊猫", "clir.pick=熊:" + "a".repeat(200)));
    Found.assertRefused("bf needs a function", () -> core.search("熊猫", "bf", "^"));
    Found.assertRefused("Recursion", () -> search("的", "q.alt={!clir}的"));
  }

  @Test
  void aBoostMayCountTextButNotReadItAsANumber() {
    for (String name : List.of("bf", "boost", "clir.bf")) {
      for (String function : List.of("text", "log(title)", "sum(year_l,kind_s)")) {
        Found.assertRefused("text as a number", () -> core.search("熊猫", name, function));
      }
      for (String function : List.of("termfreq(text,panda)", "if(exists(kind_s),2,1)")) {
        assertEquals(core.search("熊猫").ids(), core.search("熊猫", name, function).ids());
      }
    }
  }

  @Test
  void noInputGivesAServerError() {
    String[] parts =
        ("熊猫|银行|利率|的|热狗|打开|艾伦·图灵|三十|𠮷|😀|\uD800|\uE000|\\uE0000|\u200B|\0|panda|T-shirt|the|12| | | "
                + "|，|？|\"|\"|“|”|(|)|（|）|[|]|{|}|{!|+|-|!|:|^|^2|^=1|^99999999999999999999|~|~2|~0.5|*|?|/|/*"
                + "|\\| AND | OR |NOT|&&| TO |*:*|title:|year_l:|kind_s:|a_bag:|a_graph:|a_gram:|_val_:|filter(")
            .split("\\|");
    String[] names =
        ("qf df mm tie pf pf2 pf3 ps qs bq bf boost q.op q.alt uf sow stopwords lowercaseOperators "
                + "f.title.qf clir.qf clir.pick clir.strategy clir.without clir.alpha clir.region "
                + "clir.section hl debugQuery")
            .split(" ");
    String[] values =
        ("| |0|1|-1|2<|<|2<50%|100%|NaN|99999999999|true|AND|^|~|,|*|text|text^|text^-1|text^1e38|text~2^3"
                + "|title|year_l|a_bag|a_graph a_gram|missing|all|wco|熊猫:bear|熊猫:-panda|的:+the|😀:?|{!clir}银行")
            .split("\\|");
    Random random = new Random(Long.getLong("clir.seed", 1));
    List<String> failures = new ArrayList<>();
    int answered = 0;
    int rounds = Integer.getInteger("clir.rounds", 1500);
    for (int i = 0; i < rounds; i++) {
      StringBuilder query = new StringBuilder();
      random.ints(random.nextInt(10), 0, parts.length).forEach(part -> query.append(parts[part]));
      List<String> params = new ArrayList<>();
      for (int n = random.nextInt(3); n > 0; n--) {
        String name = names[random.nextInt(names.length)];
        String value = values[random.nextInt(values.length)];
        params.add(name);
        params.add(value);
      }
      params.addAll(random.nextBoolean() ? List.of("qf", MIXED_FIELDS) : List.of());
      params.addAll(random.nextInt(5) == 0 ? List.of("fq", "{!clir v=$q}") : List.of());
      try {
        core.search(query.toString(), params.toArray(String[]::new));
        answered++;
      } catch (RuntimeException | AssertionError e) {
        if (!(e instanceof SolrException refusal && refusal.code() == 400)) {
          failures.add(query + " " + params + ": " + (e.getCause() == null ? e : e.getCause()));
        }
      }
    }
    assertEquals("", String.join("\n", failures));
    assertTrue(answered > rounds / 2, "most requests should get as far as a search");
  }
}
