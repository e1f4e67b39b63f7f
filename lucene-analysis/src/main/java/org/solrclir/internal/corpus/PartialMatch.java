package org.solrclir.internal.corpus;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** All the ways in which the start of a word fits a {@link WordPattern}. It is immutable. */
final class PartialMatch {
  private static final float NEVER = Float.POSITIVE_INFINITY;

  /** The pieces of one step, as a tree of their letters. */
  static final class Pieces {
    private Pieces[] next;
    private float cost = NEVER;
    private float cheapestBelow = NEVER;

    static Pieces of(Map<String, Float> costs) {
      Pieces root = new Pieces();
      costs.forEach(root::add);
      return root;
    }

    private void add(String piece, float pieceCost) {
      Pieces node = this;
      for (int i = 0; i < piece.length(); i++) {
        node.cheapestBelow = Math.min(node.cheapestBelow, pieceCost);
        node.next = node.next == null ? new Pieces['z' - 'a' + 1] : node.next;
        int letter = piece.charAt(i) - 'a';
        node.next[letter] = node.next[letter] == null ? new Pieces() : node.next[letter];
        node = node.next[letter];
      }
      node.cost = pieceCost;
    }
  }

  /** A piece that has been begun, with the cost of all before it; a linked list. */
  private record Open(int step, Pieces node, float before, Open others) {}

  private final WordPattern pattern;
  private final Pieces[] steps;

  /** The cost of the letters so far as exactly this many steps. */
  private final float[] done;

  private Open open;
  private float bound = NEVER;

  private PartialMatch(WordPattern pattern, Pieces[] steps) {
    this.pattern = pattern;
    this.steps = steps;
    done = new float[steps.length + 1];
  }

  /** The match of no letters. */
  static PartialMatch start(WordPattern pattern, List<Pieces> steps) {
    PartialMatch start = new PartialMatch(pattern, steps.toArray(Pieces[]::new));
    Arrays.fill(start.done, 1, start.done.length, NEVER);
    start.skipSilentSteps();
    return start;
  }

  /**
   * This match with more of the letters a to z. Costs above {@code limit} are only known to be so.
   */
  PartialMatch then(String letters, float limit) {
    PartialMatch match = this;
    for (int i = 0; i < letters.length() && match.bound <= limit; i++) {
      match = match.then(letters.charAt(i) - 'a', limit);
    }
    return match;
  }

  private PartialMatch then(int letter, float limit) {
    PartialMatch after = new PartialMatch(pattern, steps);
    float stray = pattern.strayCost();
    for (int step = 0; step < done.length; step++) {
      after.done[step] = done[step] + stray;
    }
    for (int step = 0; step < steps.length; step++) {
      if (done[step] <= limit && steps[step].next != null) {
        after.advance(step, steps[step].next[letter], done[step], limit);
      }
    }
    for (Open piece = open; piece != null; piece = piece.others) {
      after.advance(piece.step, piece.node.next[letter], piece.before, limit);
    }
    after.skipSilentSteps();
    return after;
  }

  /** Ends a piece at a node, which may be null, and keeps it open if it can go on. */
  private void advance(int step, Pieces node, float before, float limit) {
    if (node == null) {
      return;
    }
    done[step + 1] = least(done[step + 1], before + node.cost);
    if (node.next != null && before + node.cheapestBelow <= limit) {
      open = new Open(step, node, before, open);
      bound = least(bound, before + node.cheapestBelow);
    }
  }

  private void skipSilentSteps() {
    for (int step = 0; step < steps.length; step++) {
      done[step + 1] = least(done[step + 1], done[step] + steps[step].cost);
      bound = least(bound, done[step]);
    }
    bound = least(bound, cost());
  }

  /** Costs are never NaN, for which {@link Math#min} takes longer. */
  private static float least(float a, float b) {
    return a < b ? a : b;
  }

  /** The cost of the word if it ends here. */
  float cost() {
    return done[steps.length];
  }

  /** The least that any word with this start can cost. */
  float bound() {
    return bound;
  }
}
