package org.solrclir.internal.pipeline;

import java.util.List;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseMixture;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lattice.Word;
import org.solrclir.lexicon.Sense;

/**
 * Gives a word the senses of the readings that cut the text otherwise, as far as they are likely.
 */
public final class RivalSplits {
  private static final double SHARE = 0.7;

  private RivalSplits() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    return earlier.map((i, senses) -> withRivals(segmentation.words().get(i), senses));
  }

  private static SenseMixture withRivals(Word word, SenseMixture own) {
    SenseMixture all = own;
    for (Word.Rival rival : word.rivals()) {
      all =
          all.plus(senses(rival.reading(), word.reading()), SHARE * Math.sqrt(rival.probability()));
    }
    return all;
  }

  /** A reading inside the word is only a part of it, as "dog" is of "hot dog". */
  private static List<Sense> senses(Reading rival, Reading word) {
    return rival.overlap(word) < rival.length()
        ? rival.senses()
        : rival.senses().stream()
            .map(s -> Senses.compound(s.text(), s.weight(), s.reverseWeight()))
            .toList();
  }
}
