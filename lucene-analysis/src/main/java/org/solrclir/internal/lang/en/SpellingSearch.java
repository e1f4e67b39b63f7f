package org.solrclir.internal.lang.en;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.names.Spellings;

/**
 * Finds the spellings of one name that an index has, by counting alone, so that it works with any
 * tokenizer and over shards. Each round asks for the likeliest spellings and for their starts; the
 * next keeps to the starts that were found. A start that ends inside an indexed word is not found,
 * which is why whole spellings are asked for from the first round on.
 */
final class SpellingSearch {
  private static final int ROUNDS = 3;

  /** The spellings that a round considers for a likely name. It asks for half of them whole. */
  static final int WIDE = 64;

  /** The same for a word that only one of its likeliest spellings could show to be a name. */
  static final int NARROW = 16;

  /** One character is in every index, and says nothing. */
  private static final int SHORTEST = 2;

  private final Spellings spellings;
  private final int width;
  private final List<String> found = new ArrayList<>();
  private List<String> starts = List.of("");
  private List<String> whole = List.of();

  SpellingSearch(Spellings spellings, int width) {
    this.width = width;
    this.spellings = spellings;
  }

  /** Runs searches side by side, with one call to the corpus for each round. */
  static void run(List<SpellingSearch> searches, Statistics statistics, CompiledLexicon lexicon)
      throws IOException {
    Scripts scripts =
        new Scripts(statistics, lexicon, statistics.form("马尔").equals(statistics.form("馬爾")));
    for (int round = 0; round < ROUNDS; round++) {
      int length = SHORTEST + round;
      searches.forEach(search -> search.propose(length, length < SHORTEST + ROUNDS - 1));
      statistics.fetch(
          searches.stream()
              .flatMap(search -> Stream.concat(search.whole.stream(), search.starts.stream()))
              .flatMap(scripts::forms)
              .toList());
      searches.forEach(search -> search.confirm(scripts));
    }
  }

  /** The spellings that the index has, in its own script. */
  List<String> found() {
    return found.stream().distinct().toList();
  }

  private void propose(int length, boolean goesOn) {
    List<String> best = spellings.best(width, starts);
    whole = best.stream().filter(text -> text.length() >= SHORTEST).limit(width / 2).toList();
    starts =
        best.stream()
            .filter(text -> goesOn && text.length() > length)
            .map(text -> text.substring(0, length))
            .distinct()
            .toList();
  }

  private void confirm(Scripts scripts) {
    whole.stream().flatMap(scripts::present).forEach(found::add);
    starts = starts.stream().filter(start -> scripts.present(start).findAny().isPresent()).toList();
  }

  /** A field that does not fold the scripts together must be asked in both. */
  private record Scripts(Statistics statistics, CompiledLexicon lexicon, boolean folded) {
    Stream<String> forms(String simplified) {
      return folded
          ? Stream.of(simplified)
          : Stream.of(simplified, TraditionalScript.of(simplified, lexicon));
    }

    Stream<String> present(String simplified) {
      return forms(simplified).filter(statistics::has).filter(this::isIndexedWhole);
    }

    /** Where a character is a stop word, the count is only that of the others. */
    private boolean isIndexedWhole(String text) {
      String form = statistics.form(text);
      return text.chars().allMatch(c -> form.indexOf(c) >= 0);
    }
  }
}
