package org.solrclir.internal.lang.zh;

import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Characters;

/** Pinyin as a keyboard has it: no tones or spaces, and v for ü. */
public final class PinyinSpelling {
  private PinyinSpelling() {}

  /** The letters that are typed for a term; none if one of its characters has no reading. */
  public static String of(String term, CompiledLexicon lexicon) {
    return Syllables.of(lexicon).canRead(term) ? PinyinIndex.spelling(lexicon, term) : "";
  }

  /** Pinyin in lower case, without its tone marks. */
  public static String letters(String folded) {
    return Characters.unaccented(folded.replace('ü', 'v')).replace("ve", "ue");
  }
}
