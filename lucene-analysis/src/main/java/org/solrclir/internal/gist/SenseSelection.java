package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.solrclir.internal.gist.GistWord.Option;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;

/**
 * Chooses the senses of a sentence together, by the Viterbi algorithm. The paper scores neighbours
 * by mutual information in a corpus; here two senses support each other if the lexicon lists them
 * as one compound.
 */
final class SenseSelection {
  /** The logarithm of the factor for a known compound. */
  private static final double COMPOUND = Math.log(4);

  /** Two single characters too often spell a word that has nothing to do with either. */
  private static final int SHORTEST_COMPOUND = 3;

  private final LayeredLexicon lexicon;

  private record Path(Path before, String text, double score) {}

  SenseSelection(LayeredLexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** The words, each with one translation. */
  List<GistWord> choose(List<GistWord> words) {
    List<Path> paths = List.of(new Path(null, "", 0));
    for (GistWord word : words) {
      if (counts(word)) {
        List<Path> before = paths;
        List<Option> options = word.isVerbatim() ? List.of(new Option("", 0)) : word.options();
        paths = options.stream().map(option -> best(before, option)).toList();
      }
    }
    Path path = Collections.max(paths, Comparator.comparingDouble(Path::score));
    List<GistWord> chosen = new ArrayList<>(words);
    for (int i = words.size() - 1; i >= 0; i--) {
      GistWord word = words.get(i);
      if (counts(word)) {
        chosen.set(i, word.options().size() > 1 ? word.saying(path.text()) : word);
        path = path.before();
      }
    }
    return chosen;
  }

  /** Words are neighbours across an article or "of". */
  private static boolean counts(GistWord word) {
    return !word.is(WordRole.DETERMINER) && !word.text().isEmpty();
  }

  private Path best(List<Path> paths, Option next) {
    return paths.stream()
        .map(
            path ->
                new Path(
                    path,
                    next.text(),
                    path.score() + next.score() + bond(path.text(), next.text())))
        .max(Comparator.comparingDouble(Path::score))
        .orElseThrow();
  }

  private double bond(String left, String right) {
    boolean possible =
        !left.isEmpty() && !right.isEmpty() && left.length() + right.length() >= SHORTEST_COMPOUND;
    return possible && (isListed(left + right) || isListed(right + left)) ? COMPOUND : 0;
  }

  private boolean isListed(String compound) {
    return lexicon.compiled().words().find(compound).isPresent()
        || (!lexicon.layers().isEmpty() && lexicon.has(Language.CHINESE, compound));
  }
}
