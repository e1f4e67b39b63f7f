package org.solrclir.internal.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lang.zh.PinyinSpelling;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;

/**
 * One way to cut what was typed into finished words and the start of a term.
 *
 * @param head the finished words
 * @param typed the rest, as it was typed
 * @param key the rest, as a {@link PrefixTable} has it
 */
record Prefix(String head, String typed, String key) {
  /** A term may span this many of the last words. */
  private static final int MAX_WORDS = 6;

  private static final int LONGEST_CHINESE_WORD = 8;
  private static final Pattern WORD = Pattern.compile("[[\\p{L}\\p{N}]&&\\P{IsHan}]+|\\p{IsHan}");
  private static final Pattern SYLLABLE_BREAKS = Pattern.compile("[ '’]");

  /** The cuts at the starts of the last words, the longest prefix first. */
  static List<Prefix> of(String text, Spelling spelling, LayeredLexicon lexicon) {
    List<Integer> starts = wordStarts(text, lexicon);
    List<Prefix> prefixes = new ArrayList<>();
    for (int start : starts.subList(Math.max(0, starts.size() - MAX_WORDS), starts.size())) {
      String typed = text.substring(start);
      String key = key(typed, spelling, lexicon);
      if (!key.isEmpty() && Characters.hasHan(typed) == (spelling == Spelling.CHARACTERS)) {
        prefixes.add(new Prefix(text.substring(0, start), typed, key));
      }
    }
    return prefixes;
  }

  private static String key(String typed, Spelling spelling, LayeredLexicon lexicon) {
    String key = lexicon.key(typed);
    return spelling == Spelling.PINYIN
        ? SYLLABLE_BREAKS.matcher(PinyinSpelling.letters(key)).replaceAll("")
        : key;
  }

  /** Chinese is cut by longest match. */
  private static List<Integer> wordStarts(String text, LayeredLexicon lexicon) {
    List<Integer> starts = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    for (int at = 0; word.find(at); ) {
      int start = word.start();
      starts.add(start);
      at = word.end();
      for (int end = at + 1; end <= Math.min(text.length(), start + LONGEST_CHINESE_WORD); end++) {
        String span = text.substring(start, end);
        if (Characters.isAllHan(span) && lexicon.has(Language.CHINESE, lexicon.key(span))) {
          at = end;
        }
      }
    }
    return starts;
  }
}
