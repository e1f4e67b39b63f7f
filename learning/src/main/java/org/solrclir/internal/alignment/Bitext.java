package org.solrclir.internal.alignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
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
      Pattern.compile("[\\p{L}\\p{N}_]++(?:\\+\\+|#|['’]\\p{L}++)?");

  /**
   * Particles, prepositions and the like, which often stand next to a term without being part of
   * it.
   */
  private static final Set<String> CHINESE_FUNCTION_WORDS =
      Set.of("的 了 在 是 和 与 或 及 将 把 被 从 对 为 于 个 中 上 时 会 请 您 你 我 它 其 该 此 这 已 都 也 并 到 一个".split(" "));

  private final LayeredLexicon lexicon = LayeredLexicon.bundled();
  private final Tokenizer tokenizer = new ChineseTokenizer();
  private final Tokenizer whole = new KeywordTokenizer();
  private final TokenStream stemmer = new KStemFilter(whole);
  private final CharArraySet stopWords = stopWords();
  private final Map<String, String> stems = new HashMap<>();
  private final Map<String, Set<String>> translations = new HashMap<>();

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

  private Wording chinese(String text) {
    List<Word> words = new ArrayList<>();
    CutWord.forEach(
        tokenizer,
        text,
        word -> {
          String key = word.term();
          boolean han = Characters.hasHan(key);
          boolean joined = han && !words.isEmpty() && word.gap().isEmpty();
          words.add(
              new Word(
                  han ? key : stem(key),
                  word.written(),
                  joined,
                  han && !CHINESE_FUNCTION_WORDS.contains(key)));
        });
    return new Wording(words);
  }

  private Wording english(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    List<Word> words = new ArrayList<>();
    Matcher word = ENGLISH_WORD.matcher(text);
    for (int end = 0; word.find(); end = word.end()) {
      String spelling = word.group().replace('’', '\'').replaceFirst("'s$", "");
      String lower = spelling.toLowerCase(Locale.ROOT);
      boolean joined = word.start() == end + 1 && " -".indexOf(text.charAt(end)) >= 0;
      boolean content =
          lower.length() > 1
              && !stopWords.contains(lower)
              && !Characters.hasHan(lower)
              && lower.chars().anyMatch(Character::isLetter);
      words.add(new Word(stem(lower), spelling, joined, content));
    }
    return new Wording(words);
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
    return chinese.equals(english)
        || translations.computeIfAbsent(chinese, this::glossWords).contains(english);
  }

  private Set<String> glossWords(String chinese) {
    return lexicon.senses(Language.CHINESE, chinese, Region.ANY).stream()
        .flatMap(sense -> EnglishWords.content(sense.text()).stream())
        .map(this::stem)
        .collect(Collectors.toSet());
  }
}
