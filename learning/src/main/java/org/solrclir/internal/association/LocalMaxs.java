package org.solrclir.internal.association;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells terms from other runs of words, as the local maxima of n-gram association (Cheng et al.,
 * 2004, section 3).
 *
 * <p>The glue of an n-gram is L R / avg(f(head) f(tail)), over all ways to cut it in two, where L
 * and R count the different words to its left and right: high if it holds together and its
 * boundaries are complete. It is a local maximum if its glue is at least the mean of the best among
 * the n-grams a word shorter and the best among those a word longer. The counts come from the whole
 * text, because in a few snippets every n-gram occurs once.
 */
final class LocalMaxs {
  /** The different neighbours on one side, counted roughly, in a fixed space. */
  private static final class Side {
    long hashes;
    long stops;

    void add(List<PageWord> page, int neighbour, int boundary) {
      if (neighbour < 0 || neighbour >= page.size() || isStop(page, boundary)) {
        stops++;
      } else {
        hashes |= 1L << HashCommon.mix(page.get(neighbour).key().hashCode());
      }
    }

    /**
     * The number of distinct neighbours. Each boundary at punctuation or at another language counts
     * as a new one.
     */
    double variety() {
      return stops + Long.bitCount(hashes);
    }
  }

  private static final class Gram {
    final Side left = new Side();
    final Side right = new Side();
    final List<List<PageWord>> longer = new ArrayList<>(0);
    double frequency;
  }

  private final Map<String, Gram> byKey = new HashMap<>();
  private final List<Gram> grams;
  private final TermFinder finder;

  /** Prepares to count these n-grams, and their parts. */
  LocalMaxs(Collection<List<PageWord>> wanted) {
    wanted.forEach(this::add);
    List<String> keys = List.copyOf(byKey.keySet());
    grams = keys.stream().map(byKey::get).toList();
    finder = new TermFinder(keys);
  }

  private void add(List<PageWord> words) {
    if (byKey.putIfAbsent(PageWord.key(words), new Gram()) == null && words.size() > 1) {
      for (List<PageWord> part : shorter(words)) {
        add(part);
        gram(part).longer.add(words);
      }
    }
  }

  private static List<List<PageWord>> shorter(List<PageWord> words) {
    return List.of(words.subList(1, words.size()), words.subList(0, words.size() - 1));
  }

  private Gram gram(List<PageWord> words) {
    // Only a term that the text cuts in two ways can have a part that was never added.
    return byKey.getOrDefault(PageWord.key(words), new Gram());
  }

  private static boolean isStop(List<PageWord> page, int index) {
    PageWord word = page.get(index);
    return word.gap() == PageWord.Gap.PUNCTUATION
        || Variety.ENGLISH.writes(word) != Variety.ENGLISH.writes(page.get(index - 1));
  }

  void count(List<PageWord> page) {
    for (TermFinder.Hit hit : finder.find(page)) {
      Gram gram = grams.get(hit.term());
      gram.frequency++;
      gram.left.add(page, hit.start() - 1, hit.start());
      gram.right.add(page, hit.end(), hit.end());
    }
  }

  /** Whether an n-gram is a term, once the text has been counted. */
  boolean isTerm(List<PageWord> words) {
    Gram gram = gram(words);
    if (gram.frequency == 1) {
      // One occurrence has no statistics: a word is a term, and so is a phrase that stands alone.
      return words.size() == 1 || (gram.left.stops == 1 && gram.right.stops == 1);
    }
    if (gram.left.variety() < 2 || gram.right.variety() < 2) {
      return false;
    }
    if (words.size() == 1) {
      return true;
    }
    double below = words.size() == 2 ? 0 : bestGlue(shorter(words));
    return glue(words) >= (below + bestGlue(gram.longer)) / 2;
  }

  private double bestGlue(List<List<PageWord>> others) {
    return others.stream()
        .filter(o -> gram(o).frequency > 1)
        .mapToDouble(this::glue)
        .max()
        .orElse(0);
  }

  private double glue(List<PageWord> words) {
    double products = 0;
    for (int cut = 1; cut < words.size(); cut++) {
      products +=
          gram(words.subList(0, cut)).frequency * gram(words.subList(cut, words.size())).frequency;
    }
    Gram gram = gram(words);
    return gram.left.variety() * gram.right.variety() * (words.size() - 1) / Math.max(1, products);
  }
}
