package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random queries and translations, against a reading of each document. */
class RandomMatchingTest {
  private static final double[] CONFIDENCES = {0, 0.1, 0.3, 0.9};

  /** A part of a query, and whether a document with these fields matches it. */
  private record Clause(String sign, String text, Predicate<List<List<String>>> matches) {}

  private final Random random = new Random(12);
  private final Map<String, List<List<String>>> documents = new HashMap<>();
  private final List<String[]> candidates = new ArrayList<>();
  private double line;

  @Test
  void hitsAreThoseOfTheReferenceAndScoresThoseWithoutConfidences(@TempDir Path home)
      throws Exception {
    try (TestCore core = new TestCore(home, UnaryOperator.identity())) {
      for (int id = 0; id < 80; id++) {
        List<String> title = terms(1 + random.nextInt(2));
        List<String> text = terms(1 + random.nextInt(5));
        documents.put("d" + id, List.of(title, text));
        core.add("d" + id, String.join(" ", text), "title", String.join(" ", title));
      }
      core.solr.commit();
      int narrowed = 0;
      for (int i = 0; i < 400; i++) {
        narrowed += checkOneQuery(core) ? 1 : 0;
      }
      assertTrue(narrowed > 100, narrowed + " queries lost hits to their confidences");
    }
  }

  /** Returns whether the confidences changed the hits. */
  private boolean checkOneQuery(TestCore core) {
    candidates.clear();
    line = CONFIDENCES[random.nextInt(CONFIDENCES.length)];
    List<Clause> clauses = Stream.generate(this::clause).limit(1 + random.nextInt(4)).toList();
    int mm = random.nextInt(4);
    Section section = new Section(text(clauses));
    for (int i = 0; i < candidates.size(); i++) {
      section.word(name(i), candidates.get(i));
    }
    if (clauses.get(0).text.equals(name(0))) {
      section.phrase(name(0), String.join(" ", terms(2)));
    }
    String local = "qf='title^2 text' tie=0.1 pf=text mm=" + mm + " clir.minConfidence=" + line;
    String parser = "{!clir " + local + " clir.translation=$s v=$text}";
    Map<String, Float> found = scores(core, parser, section.query(), section.json());
    Map<String, Float> released =
        scores(core, parser, section.query(), section.withoutConfidences());
    Set<String> expected =
        documents.keySet().stream()
            .filter(id -> matches(clauses, mm, documents.get(id)))
            .collect(Collectors.toSet());
    String message = local + ' ' + section.json();
    assertEquals(expected, found.keySet(), message);
    assertEquals(
        expected,
        core.search("*:*", "fq", parser, "s", section.json(), "text", section.query()).ids(),
        message);
    if (!section.query().matches(".*[-\"].*")) {
      found.forEach((id, score) -> assertEquals(released.get(id), score, 1e-5, message));
    }
    return !expected.equals(released.keySet());
  }

  private static Map<String, Float> scores(
      TestCore core, String parser, String query, String section) {
    return core
        .search(parser, "defType", "lucene", "fl", "id,score", "s", section, "text", query)
        .response()
        .getResults()
        .stream()
        .collect(Collectors.toMap(d -> (String) d.get("id"), d -> (Float) d.get("score")));
  }

  private static boolean matches(List<Clause> clauses, int mm, List<List<String>> fields) {
    List<Clause> optional = clauses.stream().filter(c -> c.sign.isEmpty()).toList();
    boolean required = clauses.stream().anyMatch(c -> c.sign.equals("+"));
    int least = Math.min(optional.size(), Math.max(mm, required ? 0 : 1));
    return optional.stream().filter(c -> c.matches.test(fields)).count() >= least
        && clauses.stream()
            .allMatch(c -> c.sign.isEmpty() || c.sign.equals("+") == c.matches.test(fields));
  }

  private Clause clause() {
    int kind = random.nextInt(8);
    if (kind == 0) {
      List<Clause> group = List.of(word(""), word(sign()));
      return new Clause(
          random.nextBoolean() ? "+" : "-", '(' + text(group) + ')', d -> matches(group, 0, d));
    }
    return kind == 1 ? quoted() : word(sign());
  }

  private Clause word(String sign) {
    String name = name(candidates.size());
    List<List<String>> confident = translate();
    return new Clause(
        sign, name, d -> d.stream().anyMatch(f -> confident.stream().anyMatch(f::containsAll)));
  }

  private Clause quoted() {
    String name = name(candidates.size());
    List<List<String>> confident = translate();
    return new Clause(
        sign(),
        '"' + name + '"',
        d ->
            d.stream()
                .anyMatch(
                    f -> confident.stream().anyMatch(c -> Collections.indexOfSubList(f, c) >= 0)));
  }

  /** Gives the next word its candidates, and returns the terms of the confident ones. */
  private List<List<String>> translate() {
    List<List<String>> confident = new ArrayList<>();
    String[] all = new String[1 + random.nextInt(3)];
    Arrays.setAll(
        all,
        i -> {
          List<String> terms = terms(1 + random.nextInt(4) / 3);
          double confidence = CONFIDENCES[random.nextInt(CONFIDENCES.length)];
          if (confidence >= line) {
            confident.add(terms);
          }
          return String.join(" ", terms) + '=' + confidence;
        });
    candidates.add(all);
    return confident;
  }

  private String sign() {
    return List.of("+", "-", "", "", "", "").get(random.nextInt(6));
  }

  private List<String> terms(int count) {
    return random.ints(count, 0, 10).mapToObj(n -> "w" + n).toList();
  }

  private static String name(int word) {
    return "甲乙丙丁戊己庚辛".substring(word, word + 1);
  }

  private static String text(List<Clause> clauses) {
    return clauses.stream().map(c -> c.sign + c.text).collect(Collectors.joining(" "));
  }
}
