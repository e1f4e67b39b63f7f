package org.solrclir.internal.names;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A syllable without its tone: Pinyin with v for ü, or Jyutping, whose initial ends likewise. */
record Syllable(String pinyin) {
  /** As in zhuang. */
  static final int MAX_LETTERS = 6;

  private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]");

  private static final Set<String> BUZZED = Set.of("zi", "ci", "si", "zhi", "chi", "shi", "ri");
  private static final Map<String, String> WADE_GILES_INITIALS =
      Map.of(
          "b", "p", "d", "t", "g", "k", "j", "ch", "q", "ch", "x", "hs", "zh", "ch", "r", "j", "z",
          "ts", "c", "ts");
  private static final Map<String, String> WADE_GILES_FINALS =
      Map.of(
          "ong", "ung", "iong", "iung", "ian", "ien", "ie", "ieh", "ue", "ueh", "ve", "ueh", "v",
          "u", "er", "erh");
  private static final Map<String, String> WADE_GILES_SYLLABLES =
      Map.of(
          "zi", "tzu", "ci", "tzu", "si", "ssu", "yan", "yen", "ye", "yeh", "you", "yu", "ge", "ko",
          "ke", "ko", "he", "ho", "gui", "kuei");

  /** Reads a syllable as the lexicon writes it, such as {@code lu:3}. */
  static Syllable parse(String numbered) {
    return new Syllable(NOT_LETTERS.matcher(numbered.replace("u:", "v")).replaceAll(""));
  }

  String initial() {
    return LetterGroup.of(pinyin.replace('v', 'u')).onset();
  }

  /** The final; the i of zi, shi and their like is another vowel than that of li. */
  String rhyme() {
    return BUZZED.contains(pinyin) ? "ih" : pinyin.substring(initial().length());
  }

  /** Pinyin as English text has it. */
  String plain() {
    return pinyin.replace('v', 'u');
  }

  /** Wade-Giles as English text has it, without apostrophes and umlauts. */
  String wadeGiles() {
    String initial = initial();
    String rhyme = rhyme();
    boolean dropsU = rhyme.equals("uo") && !initial.matches("[gkh]|sh");
    return WADE_GILES_SYLLABLES.getOrDefault(
        pinyin,
        WADE_GILES_INITIALS.getOrDefault(initial, initial)
            + (dropsU ? "o" : WADE_GILES_FINALS.getOrDefault(rhyme, rhyme)));
  }
}
