package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** Adds the other spellings and forms of translations, unless the field indexes them alike. */
public final class Variants {
  /** A main sense is one of so many heaviest, and has this share of the heaviest one's weight. */
  private static final int MAIN_SENSES = 4;

  private static final double MAIN_SHARE = 0.15;

  private Variants() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    CompiledLexicon lexicon = segmentation.query().lexicon().compiled();
    List<Reading> words = segmentation.path();
    return earlier.map(
        (i, senses) ->
            words.get(i).kind() == Reading.Kind.LITERAL
                ? senses
                : senses.plusNew(of(senses.senses(), lexicon)));
  }

  private static List<Sense> of(List<Sense> senses, CompiledLexicon lexicon) {
    List<Sense> variants = new ArrayList<>();
    for (int i = 0; i < senses.size(); i++) {
      Sense sense = senses.get(i);
      boolean main = i < MAIN_SENSES && sense.weight() > MAIN_SHARE * senses.get(0).weight();
      Languages.rulesOf(sense.text())
          .variants(sense.text().toLowerCase(Locale.ROOT), main, lexicon)
          .forEach(
              (text, share) ->
                  variants.add(
                      new Sense(
                          text,
                          share * sense.weight(),
                          sense.reverseWeight(),
                          sense.partOfSpeech(),
                          Region.ANY,
                          Origin.VARIANT,
                          sense.features())));
    }
    return variants;
  }
}
