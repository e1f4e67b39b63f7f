package org.solrclir.lexicon;

import java.util.Collection;
import java.util.List;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * The bilingual dictionary: the bundled one, with any rows of your own on top. It is immutable, and
 * safe to share. Only this library implements it, and may add methods.
 */
public interface Lexicon {
  /** The lexicon of the {@code clir-dictionaries} jar, which is loaded once for each JVM. */
  static Lexicon bundled() {
    return LayeredLexicon.bundled();
  }

  /** This lexicon with more rows on top. Of two rows for one pair and region, the later counts. */
  Lexicon with(Collection<LexiconRow> rows);

  /**
   * The translations of a term in any script, width and letter case, heaviest first.
   *
   * @param region whose senses to favour
   */
  List<Sense> senses(Language from, String term, Region region);
}
