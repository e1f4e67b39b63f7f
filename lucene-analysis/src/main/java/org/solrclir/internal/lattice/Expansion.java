package org.solrclir.internal.lattice;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.model.Phrase;

/**
 * The candidates found so far for a query.
 *
 * @param senses those of each word, in the words' order
 * @param phrases translations of several words together
 */
public record Expansion(List<SenseMixture> senses, List<Phrase> phrases) {
  public Expansion {
    senses = List.copyOf(senses);
    phrases = List.copyOf(phrases);
  }

  /** This expansion with each word's senses changed by a function of them and the word's index. */
  public Expansion map(BiFunction<Integer, SenseMixture, SenseMixture> change) {
    return new Expansion(
        IntStream.range(0, senses.size()).mapToObj(i -> change.apply(i, senses.get(i))).toList(),
        phrases);
  }

  /** This expansion with other senses, and more phrases. */
  public Expansion with(List<SenseMixture> newSenses, List<Phrase> morePhrases) {
    return new Expansion(newSenses, Stream.concat(phrases.stream(), morePhrases.stream()).toList());
  }
}
