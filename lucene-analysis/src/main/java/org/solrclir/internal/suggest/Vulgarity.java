package org.solrclir.internal.suggest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.WordlistLoader;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;

/** Recognises obscenities and slurs, for which the compiled lexicon keeps no label. */
final class Vulgarity {
  private static final Set<String> LISTED = read();
  private static final List<String> CHINESE = LISTED.stream().filter(Characters::hasHan).toList();

  private Vulgarity() {}

  private static Set<String> read() {
    try (InputStream in = Vulgarity.class.getResourceAsStream("vulgar.txt")) {
      return WordlistLoader.getLines(in, StandardCharsets.UTF_8).stream()
          .flatMap(line -> Arrays.stream(line.split(" ")))
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a term, in English or in Simplified characters, has a listed word in it. */
  static boolean isIn(String term) {
    return Characters.hasHan(term)
        ? CHINESE.stream().anyMatch(term::contains)
        : EnglishWords.of(term).stream().anyMatch(LISTED::contains);
  }
}
