package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Finds the words that match patterns by a best-first walk along the prefixes of the index's terms.
 * It stops when no prefix can lead to a better word, so its answer is exact, and that of several
 * shards adds up to that of one index, unless it runs into {@link #MAX_PREFIXES}.
 */
final class VocabularySearch {
  /** The most prefixes visited for a pattern, however large the index. */
  private static final int MAX_PREFIXES = 500;

  /** What English stemmers cut off. The field's analyzer has the last word on each. */
  private static final List<String> ENDINGS =
      List.of(
          "s", "e", "es", "l", "ed", "er", "ers", "ing", "ings", "al", "ic", "ent", "ant", "ence",
          "ance", "ion", "ate");

  /** The cost of each letter that is put back: most terms have lost none. */
  private static final float RESTORED_LETTER_COST = 1;

  /** Tells whether a word is found when it is searched. */
  @FunctionalInterface
  interface Check {
    boolean finds(String word) throws IOException;
  }

  private record Prefix(
      TermTree.Node node, PartialMatch match, PartialMatch shorter, float bound) {}

  /** A word that a term may have come from. */
  private record Word(String text, float cost) {}

  private final TermTree tree;
  private final Check check;
  private final Map<Map<String, Float>, PartialMatch.Pieces> pieces = new IdentityHashMap<>();

  VocabularySearch(TermTree tree, Check check) {
    this.tree = tree;
    this.check = check;
  }

  Matches find(WordPattern pattern) throws IOException {
    PartialMatch start =
        PartialMatch.start(
            pattern,
            pattern.steps().stream()
                .map(step -> pieces.computeIfAbsent(step, PartialMatch.Pieces::of))
                .toList());
    PriorityQueue<Prefix> prefixes = new PriorityQueue<>(Comparator.comparingDouble(Prefix::bound));
    prefixes.add(new Prefix(tree.root(), start, start, 0));
    Map<String, Float> found = new HashMap<>();
    PriorityQueue<Float> best = new PriorityQueue<>(Comparator.reverseOrder());
    float limit = pattern.maxCost();
    for (int left = MAX_PREFIXES; left > 0 && !prefixes.isEmpty(); left--) {
      Prefix prefix = prefixes.poll();
      if (prefix.bound > limit) {
        break;
      }
      TermTree.Branches branches = tree.branches(prefix.node);
      for (Word word : branches.isTerm() ? words(prefix, limit) : List.<Word>of()) {
        if (word.cost <= limit && !found.containsKey(word.text) && check.finds(word.text)) {
          found.put(word.text, word.cost);
          best.add(word.cost);
          limit = Math.min(limit, word.cost + Matches.MARGIN);
          if (best.size() > Matches.MAX_WORDS) {
            best.poll();
            limit = Math.min(limit, best.peek());
          }
        }
      }
      for (TermTree.Node branch : branches.longer()) {
        Prefix longer = extend(prefix, branch, limit);
        if (longer.bound <= limit) {
          prefixes.add(longer);
        }
      }
    }
    return new Matches(found);
  }

  private static Prefix extend(Prefix prefix, TermTree.Node branch, float limit) {
    PartialMatch match = prefix.match.then(TermTree.letters(branch.last()), limit);
    String replaced = replacedBy(branch.last());
    float bound = match.bound();
    if (!replaced.isEmpty()) {
      bound = Math.min(bound, prefix.match.then(replaced, limit).bound());
    }
    return new Prefix(branch, match, prefix.match, bound);
  }

  /** What a stem's last letter may stand for: Kennedy becomes kennedi, and Turing ture. */
  private static String replacedBy(char last) {
    return last == 'i' ? "y" : last == 'e' ? "ing" : "";
  }

  private static List<Word> words(Prefix term, float limit) {
    String text = term.node.text();
    List<Word> words = new ArrayList<>(List.of(new Word(text, term.match.cost())));
    for (String ending : ENDINGS) {
      float restoring = RESTORED_LETTER_COST * ending.length();
      if (term.match.bound() + restoring <= limit) {
        float cost = term.match.then(ending, limit - restoring).cost() + restoring;
        if (cost <= limit) {
          words.add(new Word(text + ending, cost));
        }
      }
    }
    int last = text.length() - 1;
    String replaced = last < 1 ? "" : replacedBy(text.charAt(last));
    if (!replaced.isEmpty()) {
      words.add(
          new Word(text.substring(0, last) + replaced, term.shorter.then(replaced, limit).cost()));
    }
    return words;
  }
}
