package org.solrclir.internal.pipeline;

import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseMixture;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lattice.Word;
import org.solrclir.internal.weights.SenseFeature;

/** Gives a word the senses of the readings that cross its boundaries, as far as they are likely. */
public final class RivalSplits {

  private RivalSplits() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    return earlier.map((i, senses) -> withRivals(segmentation.words().get(i), senses));
  }

  private static SenseMixture withRivals(Word word, SenseMixture own) {
    SenseMixture all = own;
    for (Word.Rival rival : word.rivals()) {
      if (rival.reading().overlap(word.reading()) < rival.reading().length()) {
        all =
            all.plus(
                rival.reading().senses().stream()
                    .map(sense -> Senses.with(sense, SenseFeature.RIVAL))
                    .toList(),
                Senses.INFERRED * Math.sqrt(rival.probability()));
      }
    }
    return all;
  }
}
