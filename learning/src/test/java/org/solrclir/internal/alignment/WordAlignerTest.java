package org.solrclir.internal.alignment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordAlignerTest {
  @Test
  void recoversAHiddenDictionaryFromShuffledSentences() {
    Random random = new Random(1);
    WordAligner aligner = new WordAligner(0);
    for (int i = 0; i < 500; i++) {
      List<Integer> words =
          new ArrayList<>(
              random.ints(0, 40).distinct().limit(2 + random.nextInt(5)).boxed().toList());
      List<String> chinese = words.stream().map(word -> "c" + word).toList();
      Collections.shuffle(words, random);
      aligner.add(chinese, words.stream().map(word -> "e" + word).toList());
    }
    List<WordAligner.Link> links = aligner.align(2);
    assertEquals(40, links.size());
    links.forEach(link -> assertEquals(link.chinese().substring(1), link.english().substring(1)));
  }
}
