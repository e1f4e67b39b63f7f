package org.solrclir.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.corpus.SearchField;

class VocabularySearchTest {
  private static Matches match(Analyzer analyzer, List<String> words, WordPattern pattern)
      throws IOException {
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer =
            new IndexWriter(directory, new IndexWriterConfig(analyzer).setMaxBufferedDocs(50))) {
      for (String word : words) {
        writer.addDocument(List.of(new TextField("text", word, Field.Store.NO)));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return new IndexCorpus(reader, List.of(new SearchField("text", 1, analyzer)))
            .match(List.of(pattern))
            .get(0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"kennedy, kennedy", "charles, charles", "turing, turing", "łódź, lodz"})
  void aWordIsFoundDespiteItsStemAndAccents(String word, String letters) throws IOException {
    WordPattern pattern = new WordPattern(List.of(Map.of(letters, 0f)), 9, 5);
    Matches found = match(new EnglishAnalyzer(), List.of(word, "other", "中文", "x86"), pattern);
    assertEquals(Set.of(word), found.costs().keySet());
  }

  @Test
  void shardsTogetherFindWhatAScanOfEveryWordFinds() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<String> words =
          Stream.generate(() -> letters(random, 1 + random.nextInt(6))).limit(200).toList();
      List<Map<String, Float>> steps = new ArrayList<>();
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        Map<String, Float> step = new HashMap<>();
        random
            .ints(8, 0, 3)
            .boxed()
            .toList()
            .forEach(n -> step.put(letters(random, n), (float) random.nextInt(4)));
        steps.add(step);
      }
      WordPattern pattern = new WordPattern(steps, 3, 8);
      Map<String, Float> scanned = new HashMap<>();
      words.forEach(word -> scanned.put(word, cost(word, steps, pattern.strayCost())));
      scanned.values().removeIf(cost -> cost > pattern.maxCost());

      Analyzer analyzer = new StandardAnalyzer();
      assertEquals(new Matches(scanned), match(analyzer, words, pattern));
      assertEquals(
          new Matches(scanned),
          match(analyzer, words.subList(0, 80), pattern)
              .plus(match(analyzer, words.subList(80, 200), pattern)));
    }
  }

  private static String letters(Random random, int length) {
    return random
        .ints(length, 'a', 'e')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static float cost(String word, List<Map<String, Float>> steps, float stray) {
    float least =
        word.isEmpty()
            ? (steps.isEmpty() ? 0 : Float.POSITIVE_INFINITY)
            : stray + cost(word.substring(1), steps, stray);
    for (int length = 0; !steps.isEmpty() && length <= word.length(); length++) {
      Float piece = steps.get(0).get(word.substring(0, length));
      if (piece != null) {
        least =
            Math.min(
                least, piece + cost(word.substring(length), steps.subList(1, steps.size()), stray));
      }
    }
    return least;
  }
}
