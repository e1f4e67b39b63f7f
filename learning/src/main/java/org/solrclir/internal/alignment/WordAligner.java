package org.solrclir.internal.alignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Finds which words translate each other in pairs of phrases or sentences.
 *
 * <p>It trains IBM Model 1 in both directions by EM, with a preference for words at like positions.
 * A link counts by the product of its two posteriors, so only links that are likely in both
 * directions grow, and a rare word does not collect every word around it.
 */
public final class WordAligner {
  private static final int ITERATIONS = 5;

  /** The score of a word's having no counterpart, beside its links' probabilities. */
  private static final double UNLINKED = 0.002;

  /** How much likelier than the others a link starts out, for each count of its prior. */
  private static final double PRIOR_BOOST = 10;

  private final double diagonalPull;
  private final Vocabulary chinese = new Vocabulary();
  private final Vocabulary english = new Vocabulary();
  private final Long2IntMap linkIds = new Long2IntOpenHashMap();
  private final IntList linkChinese = new IntArrayList();
  private final IntList linkEnglish = new IntArrayList();
  private final List<Grid> examples = new ArrayList<>();

  /** The ids of all possible links of one pair, a row for each Chinese word. */
  private record Grid(int[] links, int columns) {}

  /**
   * Two words that translate each other.
   *
   * @param count the expected number of examples in which they do
   * @param chineseCount the number of times that the Chinese word occurs
   * @param englishCount the number of times that the English word occurs
   */
  public record Link(
      String chinese, String english, double count, int chineseCount, int englishCount) {}

  private static final class Vocabulary {
    final Object2IntMap<String> ids = new Object2IntOpenHashMap<>();
    final List<String> words = new ArrayList<>();
    final IntList counts = new IntArrayList();

    int add(String word) {
      int id = ids.computeIfAbsent(word, key -> words.size());
      if (id == words.size()) {
        words.add(word);
        counts.add(0);
      }
      counts.set(id, counts.getInt(id) + 1);
      return id;
    }
  }

  /**
   * An aligner with no examples yet.
   *
   * @param diagonalPull how strongly like positions attract; 0 ignores word order
   */
  public WordAligner(double diagonalPull) {
    this.diagonalPull = diagonalPull;
  }

  /** Adds a pair of texts that translate each other. */
  public void add(List<String> chineseWords, List<String> englishWords) {
    if (chineseWords.isEmpty() || englishWords.isEmpty()) {
      return;
    }
    int[] columns = englishWords.stream().mapToInt(english::add).toArray();
    IntList links = new IntArrayList(chineseWords.size() * columns.length);
    for (String word : chineseWords) {
      int row = chinese.add(word);
      for (int column : columns) {
        int id = linkIds.computeIfAbsent((long) row << 32 | column, key -> linkChinese.size());
        if (id == linkChinese.size()) {
          linkChinese.add(row);
          linkEnglish.add(column);
        }
        links.add(id);
      }
    }
    examples.add(new Grid(links.toIntArray(), columns.length));
  }

  /** Trains on the examples, and returns the links expected at least {@code minCount} times. */
  public List<Link> align(double minCount) {
    return align(minCount, (chineseWord, englishWord) -> 0);
  }

  /**
   * Trains as if each pair of words had been linked {@code prior} times before, which lets a
   * dictionary settle what a few examples cannot. The counts returned are the examples' alone.
   */
  public List<Link> align(double minCount, ToDoubleBiFunction<String, String> prior) {
    double[] counts = new double[linkChinese.size()];
    double[] priors = new double[counts.length];
    Arrays.setAll(
        priors,
        id ->
            prior.applyAsDouble(
                chinese.words.get(linkChinese.getInt(id)),
                english.words.get(linkEnglish.getInt(id))));
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      Arrays.setAll(counts, id -> counts[id] + priors[id]);
      double[] givenChinese = conditional(counts, linkChinese, chinese.words.size());
      double[] givenEnglish = conditional(counts, linkEnglish, english.words.size());
      if (iteration == 0) {
        Arrays.setAll(givenChinese, id -> 1 + PRIOR_BOOST * priors[id]);
        Arrays.setAll(givenEnglish, id -> givenChinese[id]);
      }
      Arrays.fill(counts, 0);
      for (Grid grid : examples) {
        expect(grid, givenChinese, givenEnglish, counts);
      }
    }
    List<Link> links = new ArrayList<>();
    for (int id = 0; id < counts.length; id++) {
      int row = linkChinese.getInt(id);
      int column = linkEnglish.getInt(id);
      if (counts[id] >= minCount) {
        links.add(
            new Link(
                chinese.words.get(row),
                english.words.get(column),
                counts[id],
                chinese.counts.getInt(row),
                english.counts.getInt(column)));
      }
    }
    return links;
  }

  private static double[] conditional(double[] counts, IntList given, int words) {
    double[] totals = new double[words];
    for (int id = 0; id < counts.length; id++) {
      totals[given.getInt(id)] += counts[id];
    }
    double[] probabilities = new double[counts.length];
    Arrays.setAll(probabilities, id -> counts[id] / (totals[given.getInt(id)] + 1e-9));
    return probabilities;
  }

  private void expect(Grid grid, double[] givenChinese, double[] givenEnglish, double[] counts) {
    int[] links = grid.links;
    int columns = grid.columns;
    int rows = links.length / columns;
    double[] nearness = new double[links.length];
    double[] rowTotals = new double[rows];
    double[] columnTotals = new double[columns];
    for (int i = 0; i < links.length; i++) {
      double apart = Math.abs((i / columns + 0.5) / rows - (i % columns + 0.5) / columns);
      nearness[i] = Math.exp(-diagonalPull * apart);
      columnTotals[i % columns] += nearness[i] * givenChinese[links[i]];
      rowTotals[i / columns] += nearness[i] * givenEnglish[links[i]];
    }
    for (int i = 0; i < links.length; i++) {
      double forward =
          nearness[i] * givenChinese[links[i]] / (columnTotals[i % columns] + UNLINKED);
      double backward = nearness[i] * givenEnglish[links[i]] / (rowTotals[i / columns] + UNLINKED);
      counts[links[i]] += forward * backward;
    }
  }
}
