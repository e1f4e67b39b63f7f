package org.solrclir.dictionaries;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.model.PartOfSpeech;

/** The words that Chinese text is cut into: CC-CEDICT's headwords, and jieba's counted words. */
final class ChineseWords {
  /** The count assumed for a headword that jieba, with its mainland news text, rarely saw. */
  private static final int HEADWORD_COUNT = 30;

  /** More than this, and a regional word would cut into other regions' text. */
  private static final int MAX_BORROWED_COUNT = 1000;

  private static final int COMMON_COUNT = 200;

  private final ScriptFolding folding;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, PartOfSpeech> tags = new HashMap<>();
  private final Set<String> headwords = new HashSet<>();
  private final Map<String, String> simplifiedBySpelling = new HashMap<>();
  private long total;

  ChineseWords(Cedict cedict, List<RegionalWordings.Wording> wordings, ScriptFolding folding)
      throws IOException {
    this.folding = folding;
    for (String[] row : DataFiles.fields("dict.txt")) {
      String word = key(row[0]);
      if (Characters.hasHan(word)) {
        counts.merge(word, Integer.valueOf(row[1]), Integer::sum);
        total += Integer.parseInt(row[1]);
        if (word.equals(row[0]) || !tags.containsKey(word)) {
          tags.put(word, tag(row[2]));
        }
      }
    }
    for (Cedict.Entry entry : cedict.entries()) {
      if (entry.simplified().codePoints().allMatch(Character::isLetterOrDigit)) {
        addHeadword(key(entry.simplified()), 0);
      }
    }
    for (String[] row : Scripts.taiwanWordings()) {
      // A Taiwan word is as common there as its counterpart is on the mainland.
      Arrays.stream(row).skip(1).forEach(word -> addHeadword(key(word), count(key(row[0])) / 3));
    }
    for (RegionalWordings.Wording wording : wordings) {
      String word = key(wording.chinese());
      addHeadword(
          word,
          word.length() == 1
              ? 0
              : Math.min(MAX_BORROWED_COUNT, count(key(wording.mainland())) / 3));
    }
    cedict.entries().forEach(entry -> addSpelling(entry.traditional(), entry.simplified()));
    for (String[] row : Scripts.traditionalSpellings()) {
      Arrays.stream(row).skip(1).forEach(spelling -> addSpelling(spelling, row[0]));
    }
    for (String word : counts.keySet()) {
      // Taiwan writes the aspect marker 着 as 著.
      if (word.length() > 1) {
        addSpelling(word.replace('着', '著'), word);
      }
    }
  }

  private String key(String word) {
    return Layer.key(word, folding);
  }

  private void addHeadword(String word, int count) {
    headwords.add(word);
    counts.merge(word, Math.max(count, HEADWORD_COUNT), Math::max);
  }

  /** Records a spelling that folding alone does not turn into its word. */
  private void addSpelling(String spelling, String simplified) {
    String from = key(spelling);
    String to = key(simplified);
    if (!from.equals(to) && counts.containsKey(to) && !headwords.contains(from)) {
      simplifiedBySpelling.putIfAbsent(from, to);
    }
  }

  /** Whether a word is common, and no name. */
  boolean isOrdinary(String word) {
    return count(word) > COMMON_COUNT && tags.get(word) != PartOfSpeech.NAME;
  }

  /** How often jieba's corpus has the word. */
  int count(String word) {
    return counts.getOrDefault(word, 0);
  }

  /** Lists the words of at most {@code maxLength} characters, and all headwords. */
  void addTo(LexiconCompiler compiler, int maxLength) {
    simplifiedBySpelling.forEach((spelling, word) -> add(compiler, spelling, word, maxLength));
    counts.keySet().forEach(word -> add(compiler, word, word, maxLength));
  }

  private void add(LexiconCompiler compiler, String spelling, String word, int maxLength) {
    if (word.length() <= maxLength || headwords.contains(word)) {
      double cost = Math.log((double) total / counts.get(word));
      PartOfSpeech tag = tags.getOrDefault(word, PartOfSpeech.UNKNOWN);
      compiler.addWord(spelling, new WordList.Word(word, cost, tag, headwords.contains(word)));
    }
  }

  private static PartOfSpeech tag(String jieba) {
    if (jieba.startsWith("nr") || jieba.equals("ns")) {
      return PartOfSpeech.NAME;
    }
    return switch (jieba.equals("vn") ? 'v' : jieba.charAt(0)) {
      case 'n', 't', 's', 'j' -> PartOfSpeech.NOUN;
      case 'v' -> PartOfSpeech.VERB;
      case 'a', 'b' -> PartOfSpeech.ADJECTIVE;
      case 'd' -> PartOfSpeech.ADVERB;
      case 'm' -> PartOfSpeech.NUMBER;
      case 'r', 'p', 'c', 'u', 'y', 'e', 'q', 'f' -> PartOfSpeech.FUNCTION;
      default -> PartOfSpeech.UNKNOWN;
    };
  }
}
