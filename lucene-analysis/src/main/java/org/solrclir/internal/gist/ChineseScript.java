package org.solrclir.internal.gist;

import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.model.Region;

/** Writes Chinese that a person typed, in either script, in the reader's. */
final class ChineseScript {
  private static final Pattern HAN = Pattern.compile("\\p{IsHan}+");

  private ChineseScript() {}

  static String simplified(String text, LayeredLexicon lexicon) {
    return HAN.matcher(text)
        .replaceAll(
            han -> {
              String key = lexicon.key(han.group());
              return lexicon.compiled().words().find(key).map(WordList.Word::spelling).orElse(key);
            });
  }

  static String forRegion(String text, Region region, LayeredLexicon lexicon) {
    String simplified = simplified(text, lexicon);
    if (region != Region.TW && region != Region.HK) {
      return simplified;
    }
    return simplified.equals(text) ? TraditionalScript.of(text, lexicon.compiled()) : text;
  }
}
