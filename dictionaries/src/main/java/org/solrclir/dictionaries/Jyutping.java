package org.solrclir.dictionaries;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Cantonese readings of single characters, from the trie in the script of to-jyutping. There a
 * word is followed by its syllables, two ASCII characters each, and then by its longer words in
 * braces.
 */
final class Jyutping {
  private static final Pattern TRIE = Pattern.compile("Array\\.from\\((?=\"\\{)");
  private static final Pattern CHARACTER =
      Pattern.compile("(?<=[!-z{}])([\\u4e00-\\u9fff])([!-z]{2})");

  private static final String[] INITIALS = ",b,p,m,f,d,t,n,l,g,k,ng,gw,kw,w,h,z,c,s,j".split(",");
  private static final String[] VOWELS = "aa,a,e,i,o,u".split(",");
  private static final String[] CODAS = ",i,u,m,n,ng,p,t,k".split(",");
  private static final String[] OTHER_FINALS =
      "oe,oen,oeng,oet,oek,eoi,eon,eot,yu,yun,yut,m,ng".split(",");
  private static final int TONES = 6;
  private static final int RADIX = 90;

  private Jyutping() {}

  /** Each character's usual reading, without its tone. The archive is kept in {@code folder}. */
  static Map<String, String> read(Path folder) throws IOException {
    String script = NpmPackage.open("to-jyutping", folder).text("dist/index.mjs");
    Matcher start = TRIE.matcher(script);
    if (!start.find()) {
      throw new IOException("to-jyutping has no trie of readings");
    }
    return parse(new ObjectMapper().readValue(script.substring(start.end()), String.class));
  }

  static Map<String, String> parse(String trie) {
    Map<String, String> readings = new HashMap<>();
    Matcher entry = CHARACTER.matcher(trie).useTransparentBounds(true);
    int depth = 0;
    for (int at = 0; at < trie.length(); at++) {
      if (trie.charAt(at) == '{') {
        depth++;
      } else if (trie.charAt(at) == '}') {
        depth--;
      } else if (depth == 1 && entry.region(at, trie.length()).lookingAt()) {
        readings.put(entry.group(1), syllable(entry.group(2)));
      }
    }
    return readings;
  }

  private static String syllable(String code) {
    int number = ((code.charAt(0) - '!') * RADIX + code.charAt(1) - '!') / TONES;
    int regular = VOWELS.length * CODAS.length;
    int finals = regular + OTHER_FINALS.length;
    int rhyme = number % finals;
    return INITIALS[number / finals]
        + (rhyme < regular
            ? VOWELS[rhyme / CODAS.length] + CODAS[rhyme % CODAS.length]
            : OTHER_FINALS[rhyme - regular]);
  }
}
