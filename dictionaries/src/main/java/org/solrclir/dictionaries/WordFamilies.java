package org.solrclir.dictionaries;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LexiconCompiler;

/** English words' other spellings and their derivations, from WordNet. */
final class WordFamilies {
  private static final Map<String, String> FILES =
      Map.of("n", "noun", "v", "verb", "a", "adj", "r", "adv");
  private static final int SHARED_PREFIX = 4;

  /** British and American spellings are the same after these replacements. */
  private static final List<Respelling> RESPELLINGS =
      List.of(
          new Respelling("our", "or"),
          new Respelling("is(?=e|a|i)", "iz"),
          new Respelling("ys(?=e)", "yz"),
          new Respelling("re$", "er"),
          new Respelling("ogue$", "og"),
          new Respelling("[ao]e", "e"),
          new Respelling("ll", "l"),
          new Respelling("ence$", "ense"),
          new Respelling("mme$", "m"),
          new Respelling("ph", "f"),
          new Respelling("ey$", "ay"),
          new Respelling("sk|sc", "sc"),
          new Respelling("ium$", "um"),
          new Respelling("oul", "ol"),
          new Respelling("y(?=re)", "i"),
          new Respelling("ge(?=ment|ing)", "g"));

  private record Respelling(Pattern pattern, String replacement) {
    Respelling(String regex, String replacement) {
      this(Pattern.compile(regex), replacement);
    }
  }

  private final Map<String, Set<String>> spellings = new HashMap<>();
  private final Map<String, Set<String>> relatives = new HashMap<>();

  WordFamilies() throws IOException {
    Map<String, String[]> synsets = new HashMap<>();
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      for (String[] fields : DataFiles.fields(DataFiles.WORDNET + file.getValue())) {
        if (!fields[0].isEmpty()) {
          synsets.put(file.getKey() + fields[0], fields);
        }
      }
    }
    for (String[] synset : synsets.values()) {
      int words = Integer.parseInt(synset[3], 16);
      for (int i = 2; i <= words; i++) {
        for (int j = 1; j < i; j++) {
          if (respell(word(synset, i)).equals(respell(word(synset, j)))) {
            link(spellings, word(synset, i), word(synset, j));
          }
        }
      }
      int at = 5 + 2 * words;
      for (int left = Integer.parseInt(synset[at - 1]); left > 0; left--, at += 4) {
        // A pointer is a symbol, a synset, its part of speech, and the two words' numbers.
        if ((synset[at].equals("+") || synset[at].equals("\\")) && !synset[at + 3].equals("0000")) {
          String[] target = synsets.get(synset[at + 2].replace('s', 'a') + synset[at + 1]);
          String from = word(synset, Integer.parseInt(synset[at + 3], 0, 2, 16));
          String to = word(target, Integer.parseInt(synset[at + 3], 2, 4, 16));
          boolean place = !from.equals(Ecdict.lowerCase(from)) && !to.equals(Ecdict.lowerCase(to));
          if (place || from.regionMatches(0, to, 0, Math.min(SHARED_PREFIX, to.length()))) {
            link(relatives, from, to);
          }
        }
      }
    }
  }

  private static String word(String[] synset, int number) {
    String word = synset[2 + 2 * number];
    return word.indexOf('(') < 0 ? word : word.substring(0, word.indexOf('('));
  }

  private static String respell(String word) {
    String respelled = word;
    for (Respelling rule : RESPELLINGS) {
      respelled = rule.pattern.matcher(respelled).replaceAll(rule.replacement);
    }
    return respelled;
  }

  private static void link(Map<String, Set<String>> links, String first, String second) {
    String a = Ecdict.lowerCase(first);
    String b = Ecdict.lowerCase(second);
    if (!a.equals(b) && (a + b).chars().allMatch(Character::isLetter)) {
      links.computeIfAbsent(a, key -> new TreeSet<>()).add(b);
      links.computeIfAbsent(b, key -> new TreeSet<>()).add(a);
    }
  }

  /** Lists each word's spellings, inflections and relatives, the commonest relatives first. */
  void addTo(LexiconCompiler compiler, Ecdict ecdict) {
    spellings.forEach(
        (word, all) -> compiler.annotate(Annex.SPELLINGS, word, String.join(",", all)));
    relatives.forEach(
        (word, all) ->
            compiler.annotate(
                Annex.RELATIVES,
                word,
                all.stream()
                    .sorted(Comparator.comparingInt(ecdict::rank))
                    .collect(Collectors.joining(","))));
    ecdict
        .inflections()
        .forEach(
            (word, forms) -> compiler.annotate(Annex.INFLECTIONS, word, String.join(",", forms)));
    Map<String, Set<String>> lemmas = new HashMap<>();
    ecdict
        .inflections()
        .forEach(
            (word, forms) ->
                forms.forEach(
                    form -> lemmas.computeIfAbsent(form, key -> new TreeSet<>()).add(word)));
    lemmas.forEach((form, words) -> compiler.annotate(Annex.LEMMAS, form, String.join(",", words)));
  }
}
