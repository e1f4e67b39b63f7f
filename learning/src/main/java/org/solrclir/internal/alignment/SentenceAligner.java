package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.alignment.Wording.Span;

/**
 * Pairs the sentences of a text with those of its translation.
 *
 * <p>As in Gale and Church (1993), "A Program for Aligning Sentences in Bilingual Corpora", dynamic
 * programming finds the best sequence of beads, each a few sentences of either text. Leaving a
 * sentence out scores 0, and a bead scores
 *
 * <pre>
 * matched words - CHANCE * words + BEAD - MERGE * (sentences - 2) - length penalty
 * </pre>
 *
 * A word is matched if the other side has it, or a translation from the lexicon. Sentences that
 * were moved are left out by that sequence, and are paired afterwards if they match well.
 */
final class SentenceAligner {
  /** The numbers of Chinese and English sentences that a bead may have. */
  private static final int[][] SHAPES = {{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1}};

  /** The share of their words that unrelated sentences of one text may well match. */
  private static final double CHANCE = 0.25;

  private static final double BEAD = 1.5;
  private static final double MERGE = 1;

  /** The variance of the difference between the sides' numbers of words, for each word. */
  private static final double VARIANCE = 1;

  /** How many sentences from the diagonal the path may stray. */
  private static final int BAND = 200;

  /** The share of matched words, and their number, from which sentences pair out of order. */
  private static final double MOVED_SHARE = 0.5;

  private static final int MOVED_WORDS = 6;

  /** Chinese and English sentences that translate each other. */
  record Bead(Span chinese, Span english) {}

  /** For each Chinese sentence, the places of the words that an English word would match. */
  private final List<Map<String, BitSet>> matches = new ArrayList<>();

  private final List<List<String>> chinese;
  private final List<List<String>> english;

  /**
   * An aligner of sentences that are given as their words.
   *
   * @param glosses the English words that translate a Chinese one
   */
  SentenceAligner(
      List<List<String>> chinese,
      List<List<String>> english,
      Function<String, Set<String>> glosses) {
    this.chinese = chinese;
    this.english = english;
    Set<String> vocabulary = english.stream().flatMap(List::stream).collect(Collectors.toSet());
    for (List<String> sentence : chinese) {
      Map<String, BitSet> places = new HashMap<>();
      for (int i = 0; i < sentence.size(); i++) {
        int place = i;
        Stream.concat(Stream.of(sentence.get(i)), glosses.apply(sentence.get(i)).stream())
            .filter(vocabulary::contains)
            .forEach(word -> places.computeIfAbsent(word, key -> new BitSet()).set(place));
      }
      matches.add(places);
    }
  }

  /** The beads, in the order of the Chinese. No sentence is in two. */
  List<Bead> align() {
    if (chinese.isEmpty() || english.isEmpty()) {
      return List.of();
    }
    List<Bead> beads = inOrder();
    addMoved(beads);
    beads.sort(Comparator.comparingInt(bead -> bead.chinese.first()));
    return beads;
  }

  /** The first number of English sentences in the band, after so many Chinese ones. */
  private int from(int row) {
    return Math.max(0, diagonal(row - 1) - BAND);
  }

  private int to(int row) {
    return Math.min(english.size(), diagonal(row + 1) + BAND);
  }

  private int diagonal(int row) {
    return (int) ((long) row * english.size() / chinese.size());
  }

  private List<Bead> inOrder() {
    double[][] best = new double[chinese.size() + 1][];
    byte[][] shapes = new byte[best.length][];
    for (int i = 0; i < best.length; i++) {
      best[i] = new double[to(i) - from(i) + 1];
      shapes[i] = new byte[best[i].length];
      for (int j = from(i); j <= to(i); j++) {
        int cell = j - from(i);
        best[i][cell] = i + j == 0 ? 0 : Double.NEGATIVE_INFINITY;
        for (byte shape = 0; shape < SHAPES.length; shape++) {
          int row = i - SHAPES[shape][0];
          int column = j - SHAPES[shape][1];
          if (row >= 0 && column >= from(row) && column <= to(row)) {
            double total =
                best[row][column - from(row)]
                    + (row == i || column == j ? 0 : score(bead(row, i, column, j)));
            if (total > best[i][cell]) {
              best[i][cell] = total;
              shapes[i][cell] = shape;
            }
          }
        }
      }
    }
    return path(shapes);
  }

  private List<Bead> path(byte[][] shapes) {
    List<Bead> beads = new ArrayList<>();
    int i = chinese.size();
    int j = english.size();
    while (i > 0 && j > 0) {
      int[] shape = SHAPES[shapes[i][j - from(i)]];
      if (shape[0] > 0 && shape[1] > 0) {
        beads.add(bead(i - shape[0], i, j - shape[1], j));
      }
      i -= shape[0];
      j -= shape[1];
    }
    return beads;
  }

  private static Bead bead(int row, int endRow, int column, int endColumn) {
    return new Bead(new Span(row, endRow - 1), new Span(column, endColumn - 1));
  }

  private void addMoved(List<Bead> beads) {
    BitSet rows = new BitSet();
    BitSet columns = new BitSet();
    for (Bead bead : beads) {
      rows.set(bead.chinese.first(), bead.chinese.last() + 1);
      columns.set(bead.english.first(), bead.english.last() + 1);
    }
    List<Bead> moved = new ArrayList<>();
    for (int i = rows.nextClearBit(0); i < chinese.size(); i = rows.nextClearBit(i + 1)) {
      int row = i;
      IntStream.range(from(i), to(i))
          .filter(j -> !columns.get(j))
          .mapToObj(j -> bead(row, row + 1, j, j + 1))
          .filter(this::matchesWell)
          .max(Comparator.comparingDouble(this::score))
          .ifPresent(moved::add);
    }
    moved.sort(Comparator.comparingDouble(this::score).reversed());
    for (Bead bead : moved) {
      if (!columns.get(bead.english.first())) {
        columns.set(bead.english.first());
        beads.add(bead);
      }
    }
  }

  private boolean matchesWell(Bead bead) {
    int words = words(chinese, bead.chinese) + words(english, bead.english);
    return matched(bead) >= Math.max(MOVED_WORDS, MOVED_SHARE * words);
  }

  private double score(Bead bead) {
    int chineseWords = words(chinese, bead.chinese);
    int englishWords = words(english, bead.english);
    int words = chineseWords + englishWords;
    double difference = chineseWords - englishWords;
    return matched(bead)
        - CHANCE * words
        + BEAD
        - MERGE * (bead.chinese.size() + bead.english.size() - 2)
        - difference * difference / (2 * VARIANCE * (words + 1));
  }

  private static int words(List<List<String>> sentences, Span span) {
    int words = 0;
    for (int i = span.first(); i <= span.last(); i++) {
      words += sentences.get(i).size();
    }
    return words;
  }

  /** The number of matched words on both sides. A word matches one other at most. */
  private int matched(Bead bead) {
    BitSet[] taken = new BitSet[bead.chinese.size()];
    Arrays.setAll(taken, i -> new BitSet());
    int pairs = 0;
    for (int j = bead.english.first(); j <= bead.english.last(); j++) {
      for (String word : english.get(j)) {
        for (int i = 0; i < taken.length; i++) {
          if (take(matches.get(bead.chinese.first() + i).get(word), taken[i])) {
            pairs++;
            break;
          }
        }
      }
    }
    return 2 * pairs;
  }

  private static boolean take(BitSet places, BitSet taken) {
    for (int i = places == null ? -1 : places.nextSetBit(0); i >= 0; i = places.nextSetBit(i + 1)) {
      if (!taken.get(i)) {
        taken.set(i);
        return true;
      }
    }
    return false;
  }
}
