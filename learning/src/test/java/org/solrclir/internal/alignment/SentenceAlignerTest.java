package org.solrclir.internal.alignment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.alignment.SentenceAligner.Bead;
import org.solrclir.internal.alignment.Wording.Span;

class SentenceAlignerTest {
  @Test
  void findsTheBeadsOfTextsWithOmittedSplitAndMovedSentences() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<List<String>> chinese = new ArrayList<>();
      List<List<String>> english = new ArrayList<>();
      Set<Bead> expected = new HashSet<>();
      List<String> moved = sentence(random);
      Span movedFrom = null;
      for (int beads = seed == 0 ? 300 : 10 + random.nextInt(20); beads > 0; beads--) {
        if (beads == 10) {
          movedFrom = append(chinese, moved, false);
        }
        List<String> words = sentence(random);
        int kind = random.nextInt(10);
        if (kind < 2) {
          (kind == 0 ? chinese : english).add(words);
        } else {
          expected.add(
              new Bead(
                  append(chinese, words, kind == 2),
                  append(english, loosely(words, random), kind == 3)));
        }
      }
      expected.add(new Bead(movedFrom, append(english, moved, false)));
      List<Bead> found = new SentenceAligner(chinese, english, word -> Set.of(word + "'")).align();
      assertEquals(expected, Set.copyOf(found), "seed " + seed);
    }
  }

  private static List<String> sentence(Random random) {
    return random.ints(12 + random.nextInt(10), 0, 100_000).mapToObj(id -> "w" + id).toList();
  }

  /** A translation in which the lexicon misses every fourth word. */
  private static List<String> loosely(List<String> words, Random random) {
    int missed = random.nextInt(4);
    return IntStream.range(0, words.size())
        .mapToObj(i -> words.get(i) + (i % 4 == missed ? "?" : "'"))
        .toList();
  }

  private static Span append(List<List<String>> text, List<String> words, boolean split) {
    int first = text.size();
    int half = words.size() / 2;
    text.addAll(
        split
            ? List.of(words.subList(0, half), words.subList(half, words.size()))
            : List.of(words));
    return new Span(first, text.size() - 1);
  }

  @Test
  void cutsAtSentenceEndsButNotAtAbbreviationsOrWrappedLines() {
    String wrapped = "This line is long enough to have been wrapped by an editor, and";
    assertEquals(
        List.of("Title", wrapped + " Dr. Li paid 3.5 dollars.", "He left.", "好。", "走吧"),
        Sentences.of("Title\r\n" + wrapped + "\r\nDr. Li paid 3.5 dollars. He left.\n\n好。走吧"));
  }

  @Test
  void aSampleFitsItsBudgetAndDoesNotDependOnTheOrder() {
    List<Integer> keys = new ArrayList<>(IntStream.range(0, 1000).boxed().toList());
    Sample<Integer, Integer> ordered = new Sample<>(300);
    keys.forEach(key -> ordered.add(key, key, 3));
    Collections.shuffle(keys, new Random(1));
    Sample<Integer, Integer> shuffled = new Sample<>(300);
    keys.forEach(key -> shuffled.add(key, key, 3));
    assertEquals(100, ordered.items().size());
    assertEquals(ordered.items(), shuffled.items());
    assertTrue(!ordered.isWhole() && Collections.max(ordered.items().keySet()) > 800);
  }
}
