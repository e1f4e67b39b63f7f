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
  private final List<Pieces> steps;

  /** The cost of the letters so far as exactly this many steps. */
  private final float[] done;

  private Open open;
  private float bound = NEVER;

  private PartialMatch(WordPattern pattern, List<Pieces> steps) {
    this.pattern = pattern;
    this.steps = steps;
    done = new float[steps.size() + 1];
    Arrays.fill(done, NEVER);
  }

  /** The match of no letters. */
  static PartialMatch start(WordPattern pattern, List<Pieces> steps) {
    PartialMatch start = new PartialMatch(pattern, steps);
    start.done[0] = 0;
    start.beginPieces();
    return start;
  }

  /** This match with more of the letters a to z. */
  PartialMatch then(String letters) {
    PartialMatch match = this;
    for (int i = 0; i < letters.length() && match.isViable(); i++) {
      match = match.then(letters.charAt(i));
    }
    return match;
  }

  private PartialMatch then(char letter) {
    PartialMatch after = new PartialMatch(pattern, steps);
    for (int step = 0; step < done.length; step++) {
      after.done[step] = done[step] + pattern.strayCost();
    }
    for (Open piece = open; piece != null; piece = piece.others) {
      Pieces node = piece.node.next[letter - 'a'];
      if (node != null) {
        after.done[piece.step + 1] = Math.min(after.done[piece.step + 1], piece.before + node.cost);
        after.keepOpen(piece.step, node, piece.before);
      }
    }
    after.beginPieces();
    return after;
  }

  private void beginPieces() {
    for (int step = 0; step < steps.size(); step++) {
      done[step + 1] = Math.min(done[step + 1], done[step] + steps.get(step).cost);
      keepOpen(step, steps.get(step), done[step]);
      bound = Math.min(bound, done[step]);
    }
    bound = Math.min(bound, cost());
  }

  private void keepOpen(int step, Pieces node, float before) {
    if (before + node.cheapestBelow <= pattern.maxCost()) {
      open = new Open(step, node, before, open);
      bound = Math.min(bound, before + node.cheapestBelow);
    }
  }

  /** The cost of the word if it ends here. */
  float cost() {
    return done[steps.size()];
  }

  /** The least that any word with this start can cost. */
  float bound() {
    return bound;
  }

  boolean isViable() {
    return bound <= pattern.maxCost();
  }
}
