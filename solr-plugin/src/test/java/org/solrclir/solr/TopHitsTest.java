package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.internal.scoring.Norms;

/**
 * The main query finishes only the scores that a search will show. As a clause of another query it
 * finishes all, so both must give every kind of search the same response.
 */
class TopHitsTest {
  private static final List<String> WORDS =
      List.of(
          "bank", "interest", "rate", "banking", "ratio", "river", "loan", "money", "shore", "tax");

  private static final List<String> SEARCHES =
      List.of(
          "rows=3",
          "rows=3&start=3",
          "rows=5&start=400",
          "sort=score desc,id desc",
          "sort=score asc",
          "sort=n_l desc,score desc",
          "fq=kind_s:3&facet=true&facet.field=kind_s",
          "fq={!frange cache=false cost=200 l=5}n_l",
          "fq={!collapse field=kind_s}&rows=30",
          "fq={!collapse field=kind_s}&rows=1&expand=true&expand.rows=20",
          "group=true&group.field=kind_s&group.limit=20&rows=30",
          "rq={!rerank reRankQuery=kind_s:3 reRankDocs=1000 reRankWeight=9}",
          "bq=kind_s:3&bf=div(n_l,9)",
          "boost=n_l",
          "mm=100%");

  @Test
  void everyKindOfSearchSeesExactScores(@TempDir Path home) throws Exception {
    long normsBefore = Norms.bytesUsed();
    try (TestCore core = new TestCore(home, UnaryOperator.identity())) {
      Random random = new Random(15);
      for (int id = 0; id < 3000; id++) {
        String text =
            random
                .ints(1 + random.nextInt(30), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining(" "));
        core.add(
            "d" + id, text, "kind_s", "" + random.nextInt(200), "n_l", "" + random.nextInt(20));
      }
      core.solr.commit();
      for (String search : SEARCHES) {
        assertEquals(
            hits(core, "{!bool must=$main}", search),
            hits(core, "{!clir v=$text}", search),
            search);
      }
      String paged = "rows=40&sort=score desc,id asc&cursorMark=";
      String cursor =
          paged + core.solr.query(params("{!clir v=$text}", paged + "*")).getNextCursorMark();
      assertEquals(hits(core, "{!bool must=$main}", cursor), hits(core, "{!clir v=$text}", cursor));
      assertTrue(Norms.bytesUsed() >= normsBefore + 3000);
    }
    assertEquals(normsBefore, Norms.bytesUsed(), "a closed segment's norms are let go");
  }

  private static SolrParams params(String query, String search) {
    ModifiableSolrParams params = new ModifiableSolrParams();
    params.set("q", query).set("main", "{!clir v=$text}").set("text", "银行利率").set("fl", "id,score");
    for (String pair : search.split("&")) {
      params.add(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return params;
  }

  private static String hits(TestCore core, String query, String search) throws Exception {
    NamedList<Object> response = core.solr.query(params(query, search)).getResponse();
    response.remove("responseHeader");
    assertTrue(response.toString().contains("score="), search);
    return response.toString();
  }
}
