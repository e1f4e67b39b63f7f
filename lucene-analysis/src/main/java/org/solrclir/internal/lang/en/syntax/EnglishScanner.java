package org.solrclir.internal.lang.en.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.text.Characters;

/**
 * Cuts English text into sentences and tokens, much as the tagging model's treebank does. Words
 * with a hyphen, file names and addresses stay whole, since they are translated whole.
 */
final class EnglishScanner {
  private static final String LETTER = "[\\p{L}\\p{N}\\p{M}_\\u00AD]";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "https?://[^\\s<>\"]{0,2000}[\\w/]",
              "(?:\\p{L}\\.){2,8}(?!\\p{L})",
              "(?:Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Gen|Gov|Sen|Rev|Inc|Ltd|Co|Corp|Fig|vs|etc)\\.",
              "(?!I)\\p{Lu}\\.(?= \\p{Lu})",
              "\\d{1,3}(?:,\\d{3}){1,8}(?:\\.\\d++)?",
              "(?i:can(?=not\\b))",
              "L++(?:(?:[-'’@]|\\.(?!\\p{Lu}\\p{Ll}))L++){0,16}(?:\\+\\+|#)?"
                  .replace("L+", LETTER + "+"),
              "\\.{2,}+|-{2,}+",
              "[^\\s\\p{Z}\\p{Cf}\\p{Cc}]"));
  private static final Pattern CLITIC = Pattern.compile("(?i)(?<=.)(?:n't|'(?:s|re|ve|ll|d|m))$");
  private static final Set<String> STOPS = Set.of(".", "!", "?", "。");
  private static final Set<String> CLOSERS = Set.of("\"", "'", ")", "]", "!", "?");

  private EnglishScanner() {}

  /** Passes on each sentence's tokens. */
  static void scan(String text, Consumer<List<RawToken>> sink) {
    List<RawToken> sentence = new ArrayList<>();
    boolean stopped = false;
    int end = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
      String word = plain(token.group());
      boolean closes = stopped && token.start() == end && CLOSERS.contains(word);
      boolean ended = (stopped && !closes) || hasBlankLine(text, end, token.start());
      if (!sentence.isEmpty() && (ended || sentence.size() >= Sentence.MAX_TOKENS)) {
        sink.accept(sentence);
        sentence = new ArrayList<>();
      }
      stopped = closes || STOPS.contains(word);
      add(sentence, word, token.start(), token.end());
    }
    if (!sentence.isEmpty()) {
      sink.accept(sentence);
    }
  }

  private static void add(List<RawToken> sentence, String word, int start, int end) {
    if (word.indexOf('\'') > 0) {
      Matcher clitic = CLITIC.matcher(word);
      if (clitic.find()) {
        int cut = end - clitic.group().length();
        sentence.add(new RawToken(word.substring(0, clitic.start()), start, cut));
        sentence.add(new RawToken(clitic.group(), cut, end));
        return;
      }
    }
    if (!word.isEmpty()) {
      sentence.add(new RawToken(word, start, end));
    }
  }

  private static boolean hasBlankLine(String text, int from, int to) {
    int breaks = 0;
    for (int i = from; i < to; i++) {
      breaks += text.charAt(i) == '\n' ? 1 : 0;
    }
    return breaks > 1;
  }

  private static String plain(String word) {
    StringBuilder plain = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      switch (c) {
        case '‘', '’' -> plain.append('\'');
        case '“', '”' -> plain.append('"');
        default -> {
          if (!Characters.isInvisible(c)) {
            plain.appendCodePoint(Characters.plain(c));
          }
        }
      }
    }
    return plain.toString();
  }
}
