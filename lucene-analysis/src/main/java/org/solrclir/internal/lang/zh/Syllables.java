package org.solrclir.internal.lang.zh;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;

/** The usual Mandarin reading of each character, and the characters of each syllable. */
final class Syllables {
  private static final char FIRST = '\u4E00';
  private static final char LAST = '\u9FFF';
  private static final int LONGEST = "zhuang".length();
  private static final Pattern SYLLABLE = Pattern.compile("[a-z]*[aeiouv][a-z]*");

  private static final LoadingCache<CompiledLexicon, Syllables> TABLES =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build(Syllables::new);

  private final String[] readings = new String[LAST - FIRST + 1];
  private final Map<String, String> characters = new HashMap<>();

  private Syllables(CompiledLexicon lexicon) {
    for (char c = FIRST; c <= LAST; c++) {
      String character = String.valueOf(c);
      String syllable = lexicon.lookUp(Annex.PINYIN, character).map(Syllables::typed).orElse("");
      if (SYLLABLE.matcher(syllable).matches()) {
        readings[c - FIRST] = syllable.intern();
        characters.merge(syllable, character, String::concat);
      }
    }
  }

  static Syllables of(CompiledLexicon lexicon) {
    return TABLES.get(lexicon);
  }

  /** The lexicon's pinyin as a keyboard has it: no tones or spaces, and v for ü. */
  static String typed(String pinyin) {
    StringBuilder letters = new StringBuilder();
    for (char c : pinyin.toCharArray()) {
      if (c != ' ' && (c < '1' || c > '5')) {
        letters.append(c);
      }
    }
    return letters.toString().replace("u:e", "ue").replace("u:", "v");
  }

  /** A character's syllable; empty if it has none. */
  String reading(char c) {
    return c < FIRST || c > LAST || readings[c - FIRST] == null ? "" : readings[c - FIRST];
  }

  /** The syllables of a text's characters, joined. */
  String reading(String text) {
    return text.chars().mapToObj(c -> reading((char) c)).collect(Collectors.joining());
  }

  /** The characters that are typed as this one is, itself included. */
  String homophones(char c) {
    return characters.getOrDefault(reading(c), "");
  }

  /** Whether each of a text's characters has a syllable. */
  boolean canRead(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (reading(text.charAt(i)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  boolean isSyllable(String letters) {
    return characters.containsKey(letters);
  }

  /** Whether the letters are syllables and nothing else. */
  boolean spell(String letters) {
    BitSet ends = new BitSet();
    ends.set(0);
    for (int start = 0; start >= 0; start = ends.nextSetBit(start + 1)) {
      for (int end = start + 1; end <= Math.min(letters.length(), start + LONGEST); end++) {
        if (isSyllable(letters.substring(start, end))) {
          ends.set(end);
        }
      }
    }
    return ends.get(letters.length());
  }
}
