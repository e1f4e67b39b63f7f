package org.solrclir.internal.phrases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;

/**
 * Cuts a Chinese phrase into words and gives each its part of the English, in the way that the
 * lexicon's weights make likeliest. The English may turn round once, and one pair of words may be
 * unknown to the lexicon, since its place gives it away. Not safe to share between threads.
 */
final class ExampleAligner {
  /** The longest word, in characters. */
  static final int LONGEST_WORD = 6;

  /** The longest phrase, in characters. */
  static final int LONGEST_PHRASE = 16;

  private static final int MOST_ENGLISH_WORDS = 8;
  private static final int LONGEST_RENDERING = 3;

  /** Costs more than any number of known pairs, so that a cost tells how many are unknown. */
  private static final double UNKNOWN_PAIR = 1000;

  /** On top of that, where the lexicon lacks the Chinese word altogether. */
  private static final double UNKNOWN_WORD = 4;

  /** For each further English word in one rendering: finer pieces fit more phrases. */
  private static final double COARSE = 6;

  private static final double TURNED = 3;

  /** Words that start with as many like letters are taken for relatives, at a further cost. */
  private static final int STEM = 5;

  private static final double RELATIVE = 2;

  private final LayeredLexicon lexicon;
  private final Map<String, Map<String, Double>> costsByWord = new HashMap<>();

  /** The last word of an alignment of both sides' beginnings. */
  private record Step(Step previous, int chineseEnd, int englishEnd, double cost) {}

  /** The English words in the order of the Chinese, and how many come before the turn. */
  private record Order(List<String> words, int beforeTurn, int turn) {}

  ExampleAligner(LayeredLexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** Whether a pair has the size of an example. */
  static boolean fits(String chinese, String english) {
    int words = EnglishWords.of(english).size();
    return chinese.length() > 1
        && chinese.length() <= LONGEST_PHRASE
        && chinese.chars().noneMatch(c -> Character.isSurrogate((char) c))
        && words > 1
        && words <= MOST_ENGLISH_WORDS;
  }

  /** The aligned pair, unless the lexicon explains too little of it. */
  Optional<Example> align(String chinese, String english) {
    if (!fits(chinese, english)) {
      return Optional.empty();
    }
    List<List<Map<String, Double>>> spans = spans(chinese);
    Optional<Example> best = Optional.empty();
    double least = 2 * UNKNOWN_PAIR;
    for (Order order : orders(EnglishWords.of(english))) {
      double start = order.turn() == Example.STRAIGHT ? 0 : TURNED;
      Step last = cheapest(spans, order, start, least);
      if (last != null) {
        least = last.cost();
        best = Optional.of(example(chinese, order, last));
      }
    }
    return best;
  }

  private static List<Order> orders(List<String> english) {
    List<Order> orders = new ArrayList<>(List.of(new Order(english, 0, Example.STRAIGHT)));
    for (int from = 1; from < english.size(); from++) {
      for (int to = from; to < english.size(); to++) {
        int link = Example.LINKS.indexOf(String.join(" ", english.subList(from, to)));
        if (link >= 0) {
          List<String> turned = new ArrayList<>(english.subList(to, english.size()));
          turned.addAll(english.subList(0, from));
          orders.add(new Order(turned, english.size() - to, link));
        }
      }
    }
    return orders;
  }

  /** The costs of the renderings of each span short of the whole, by its start and length. */
  private List<List<Map<String, Double>>> spans(String chinese) {
    List<List<Map<String, Double>>> spans = new ArrayList<>();
    int longest = Math.min(LONGEST_WORD, chinese.length() - 1);
    for (int start = 0; start < chinese.length(); start++) {
      spans.add(new ArrayList<>());
      for (int end = start + 1; end <= Math.min(chinese.length(), start + longest); end++) {
        spans.get(start).add(costs(chinese.substring(start, end)));
      }
    }
    return spans;
  }

  private Map<String, Double> costs(String word) {
    Map<String, Double> costs = costsByWord.get(word);
    if (costs == null) {
      costs = new HashMap<>();
      for (Sense sense : Example.senses(lexicon, word)) {
        List<String> english = EnglishWords.of(sense.text());
        double cost = -Math.log(sense.weight() * sense.reverseWeight()) / 2;
        costs.merge(String.join(" ", english), cost + COARSE * (english.size() - 1), Math::min);
        if (english.size() == 1) {
          costs.merge(stem(english.get(0)), cost + RELATIVE, Math::min);
        }
      }
      if (!costs.isEmpty()) {
        costsByWord.put(word, costs);
      }
    }
    return costs;
  }

  private static String stem(String word) {
    int length = word.endsWith("s") ? word.length() - 1 : word.length();
    return word.substring(0, Math.min(STEM, length)) + '-';
  }

  /** The last step of the cheapest alignment in this order, or null if none is under the limit. */
  private static Step cheapest(
      List<List<Map<String, Double>>> spans, Order order, double startCost, double limit) {
    int words = order.words().size();
    Step[][] best = new Step[spans.size() + 1][words + 1];
    best[0][0] = new Step(null, 0, 0, startCost);
    for (int start = 0; start < spans.size(); start++) {
      for (int from = 0; from < words; from++) {
        Step previous = best[start][from];
        int last = from < order.beforeTurn() ? order.beforeTurn() : words;
        for (int to = from + 1;
            previous != null && to <= Math.min(last, from + LONGEST_RENDERING);
            to++) {
          String rendering = String.join(" ", order.words().subList(from, to));
          int end = start;
          for (Map<String, Double> costs : spans.get(start)) {
            end++;
            double cost = previous.cost() + cost(costs, rendering, to - from);
            if (cost < (best[end][to] == null ? limit : best[end][to].cost())) {
              best[end][to] = new Step(previous, end, to, cost);
            }
          }
        }
      }
    }
    return best[spans.size()][words];
  }

  private static double cost(Map<String, Double> costs, String rendering, int words) {
    Double known = costs.get(rendering);
    if (known != null) {
      return known;
    }
    if (words > 1 || Example.LINKS.contains(rendering)) {
      return Double.POSITIVE_INFINITY;
    }
    return costs.isEmpty()
        ? UNKNOWN_PAIR + UNKNOWN_WORD
        : costs.getOrDefault(stem(rendering), UNKNOWN_PAIR);
  }

  private static Example example(String chinese, Order order, Step last) {
    List<Example.Word> words = new ArrayList<>();
    for (Step step = last; step.previous() != null; step = step.previous()) {
      Step before = step.previous();
      words.add(
          new Example.Word(
              chinese.substring(before.chineseEnd(), step.chineseEnd()),
              String.join(" ", order.words().subList(before.englishEnd(), step.englishEnd())),
              step.englishEnd() == order.beforeTurn() ? order.turn() : Example.STRAIGHT));
    }
    Collections.reverse(words);
    return new Example(List.copyOf(words));
  }
}
