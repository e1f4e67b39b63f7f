package org.solrclir.internal.alignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.en.KStemFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.solrclir.internal.alignment.Wording.Kind;
import org.solrclir.internal.alignment.Wording.Word;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.segment.ChineseTokenizer;

/** Cuts sentence pairs into words, and tells which of those the lexicon pairs already. */
final class Bitext {
  private static final Pattern ENGLISH_WORD =
      Pattern.compile("\\d++(?:\\.\\d++)?|[\\p{L}\\p{N}_]++(?:\\+\\+|#|['’]\\p{L}++)?");

  /** What may stand between two words of an English term. */
  private static final Set<String> ENGLISH_JOINS = Set.of(" ", "-", " & ", "&", "' ");

  /**
   * Particles, prepositions and the like, which often stand next to a term without being part of
   * it.
   */
  private static final Set<String> CHINESE_FUNCTION_WORDS =
      Set.of("的 了 在 是 和 与 或 及 将 把 被 从 对 为 于 个 中 上 时 会 请 您 你 我 它 其 该 此 这 已 都 也 并 到 一个".split(" "));

  /** From this many characters, a word with no translation is taken for a phrase. */
  private static final int PHRASE_LENGTH = 5;

  private final LayeredLexicon lexicon = LayeredLexicon.bundled();
  private final Tokenizer tokenizer = new ChineseTokenizer();
  private final Tokenizer whole = new KeywordTokenizer();
  private final TokenStream stemmer = new KStemFilter(whole);
  private final CharArraySet stopWords = stopWords();
  private final Map<String, String> stems = new HashMap<>();
  private final Map<String, Set<String>> translations = new HashMap<>();
  private final Map<String, Set<String>> ofParts = new HashMap<>();

  /** A pair, and the words of its two sides. */
  record Line(SentencePair pair, Wording chinese, Wording english) {}

  private static CharArraySet stopWords() {
    try (InputStream in = SnowballFilter.class.getResourceAsStream("english_stop.txt")) {
      return WordlistLoader.getSnowballWordSet(in, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read Lucene's English stop words", e);
    }
  }

  Line cut(SentencePair pair) {
    return new Line(pair, chinese(pair.chinese()), english(pair.english()));
  }

  Wording chinese(String text) {
    List<Word> words = new ArrayList<>();
    CutWord.forEach(tokenizer, text, word -> add(word, words));
    return new Wording(text, words);
  }

  /** The tokenizer keeps some phrases whole that have no translation. Their words are added. */
  private void add(CutWord word, List<Word> words) {
    String key = word.term();
    if (!Characters.hasHan(key)) {
      words.add(new Word(stem(key), word.start(), word.end(), false, Kind.LITERAL));
      return;
    }
    boolean isPhrase =
        key.length() >= PHRASE_LENGTH
            && key.length() == word.written().length()
            && key.chars().allMatch(Characters::isHan);
    for (int start = 0; start < key.length(); ) {
      int end = key.length();
      while (isPhrase && end > start + 1 && glosses(key.substring(start, end)).isEmpty()) {
        end--;
      }
      String part = key.substring(start, end).intern();
      Kind kind = CHINESE_FUNCTION_WORDS.contains(part) ? Kind.FUNCTION : Kind.CONTENT;
      words.add(
          new Word(
              part,
              word.start() + start,
              isPhrase ? word.start() + end : word.end(),
              start > 0 || word.gap().isEmpty(),
              kind));
      start = end;
    }
  }

  Wording english(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).replace('’', '\'');
    List<Word> words = new ArrayList<>();
    Matcher word = ENGLISH_WORD.matcher(text);
    for (int end = 0; word.find(); end = word.end()) {
      String lower = word.group().toLowerCase(Locale.ROOT);
      String bare = lower.endsWith("'s") ? lower.substring(0, lower.length() - 2) : lower;
      boolean joined = ENGLISH_JOINS.contains(text.substring(end, word.start()));
      words.add(new Word(stem(bare), word.start(), word.end(), joined, kind(bare)));
    }
    return new Wording(text, words);
  }

  private Kind kind(String english) {
    if (stopWords.contains(english)) {
      return Kind.FUNCTION;
    }
    boolean isWord =
        english.length() > 1
            && !Characters.hasHan(english)
            && english.chars().anyMatch(Character::isLetter);
    return isWord ? Kind.CONTENT : Kind.LITERAL;
  }

  private String stem(String word) {
    return stems.computeIfAbsent(word, this::runStemmer);
  }

  private String runStemmer(String word) {
    whole.setReader(new StringReader(word));
    return Tokens.terms(stemmer).get(0);
  }

  /** Whether the words with these keys are the same, or the lexicon glosses one by the other. */
  boolean isKnown(String chinese, String english) {
    return chinese.equals(english) || glosses(chinese).contains(english);
  }

  /** The keys of the English words in the lexicon's translations of a word. */
  Set<String> glosses(String chinese) {
    return translations.computeIfAbsent(chinese, this::glossWords);
  }

  /** The {@link #glosses} of a term, and of each of its beginnings and ends. */
  Set<String> glossesOfParts(String chinese) {
    return ofParts.computeIfAbsent(
        chinese,
        key -> {
          Set<String> all = new HashSet<>(glosses(chinese));
          for (int cut = 1; cut < chinese.length(); cut++) {
            all.addAll(glosses(chinese.substring(0, cut)));
            all.addAll(glosses(chinese.substring(cut)));
          }
          return all;
        });
  }

  /** Whether the terms with these keys are a pair in the lexicon. */
  boolean isListed(String chinese, String english) {
    return lexicon.senses(Language.CHINESE, chinese, Region.ANY).stream()
        .map(
            sense ->
                english(sense.text()).words().stream()
                    .map(Word::key)
                    .collect(Collectors.joining(" ")))
        .anyMatch(english::equals);
  }

  private Set<String> glossWords(String chinese) {
    return lexicon.senses(Language.CHINESE, chinese, Region.ANY).stream()
        .flatMap(sense -> EnglishWords.content(sense.text()).stream())
        .map(this::stem)
        .collect(Collectors.toSet());
  }
}
