package org.solrclir.internal.association;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.model.Region;

class AssociationTest {
  private static List<List<PageWord>> pages(String text) throws IOException {
    List<List<PageWord>> pages = new ArrayList<>();
    new Pages(visitor -> visitor.accept(text, Region.ANY), TestLexicons.compile("银行=bank"))
        .forEach((page, variety) -> pages.add(page));
    return pages;
  }

  private static List<PageWord> words(String text) throws IOException {
    return pages(text).get(0);
  }

  @Test
  void chiSquareIsTheSumOverTheTable() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int[] n = random.ints(4, 1, 50).toArray();
      int total = n[0] + n[1] + n[2] + n[3];
      double sum = 0;
      for (int cell = 0; cell < 4; cell++) {
        double expected = (n[cell] + n[cell ^ 1]) * (n[cell] + n[cell ^ 2]) / (double) total;
        sum += Math.pow(n[cell] - expected, 2) / expected;
      }
      assertEquals(
          n[0] * n[3] > n[1] * n[2] ? sum / total : 0,
          ChiSquare.of(n[0], n[0] + n[1], n[0] + n[2], total),
          1e-9);
    }
  }

  @Test
  void theFinderAgreesWithTryingEverySpan() throws IOException {
    List<String> keys = List.of("甲", "甲乙", "乙甲乙", "丙丙");
    StringBuilder text = new StringBuilder();
    new Random(2).ints(300, 0, 3).forEach(i -> text.append("甲乙丙".charAt(i)));
    List<TermFinder.Hit> expected = new ArrayList<>();
    for (int start = 0; start < text.length(); start++) {
      for (int term = 0; term < keys.size(); term++) {
        if (text.toString().startsWith(keys.get(term), start)) {
          expected.add(new TermFinder.Hit(term, start, start + keys.get(term).length()));
        }
      }
    }
    assertEquals(expected, new TermFinder(keys).find(words(text.toString())));
  }

  @Test
  void localMaxsKeepsATermButNotItsFragmentsOrExtensions() throws IOException {
    LocalMaxs localMaxs = new LocalMaxs(List.of(words("用计程车去")));
    pages("用计程车去\n坐计程车来\n叫计程车吧").forEach(localMaxs::count);
    assertTrue(localMaxs.isTerm(words("计程车")));
    for (String other : List.of("计程", "程车", "程", "用计程车", "计程车去")) {
      assertFalse(localMaxs.isTerm(words(other)), other);
    }
  }

  @Test
  void contextVectorsIgnoreWordsThatAreEverywhere() {
    ContextVector one = new ContextVector(List.of(new int[] {0, 1, 2}), word -> word);
    assertEquals(1, one.cosine(new ContextVector(List.of(new int[] {2, 1}), word -> word)), 1e-9);
    assertEquals(0, one.cosine(new ContextVector(List.of(new int[] {0, 3}), word -> word)));
  }

  @Test
  void combiningAddsReciprocalRanks() {
    List<Equivalent> ranked =
        AssociationMethod.COMBINED.rank(
            List.of(
                new Association("a", 0.9, 0.1, 1, 1, 1),
                new Association("b", 0.8, 0.3, 1, 1, 1),
                new Association("c", 0.1, 0.2, 1, 1, 1)));
    assertEquals(List.of("b", "a", "c"), ranked.stream().map(Equivalent::text).toList());
    assertEquals(0.75, ranked.get(0).score());
  }

  @Test
  void theFilterTellsRegionsOfOneScriptApart() throws IOException {
    RegionFilter filter = new RegionFilter();
    filter.learn(words("搭計程車去看他的朋友"), Region.TW);
    filter.learn(words("搭的士去睇佢嘅朋友"), Region.HK);
    List<Snippet> snippets = List.of(new Snippet(words("佢嘅的士"), 0, 1));
    assertTrue(filter.accepts(snippets, Region.HK));
    assertFalse(filter.accepts(snippets, Region.TW));
  }

  @Test
  void linkingDropsTheTranslationOfANeighbour() throws IOException {
    Map<String, List<Equivalent>> known =
        Map.of(
            "网际网路", List.of(scored("technology", 0.6), scored("internet", 0.5)),
            "技术", List.of(scored("technology", 0.9)),
            "technology", List.of(scored("技术", 0.9), scored("网际网路", 0.2)),
            "internet", List.of(scored("网际网路", 0.9)));
    CompetitiveLinking.Direction lookUp = terms -> known;
    assertEquals(
        List.of(scored("internet", 0.7)),
        new CompetitiveLinking(lookUp, lookUp, UnaryOperator.identity())
            .link(List.of("网际网路"))
            .get("网际网路"));
  }

  private static Equivalent scored(String text, double score) {
    return new Equivalent(score, new Association(text, 0, 0, 0, 1, 1), "");
  }
}
