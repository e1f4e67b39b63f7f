package org.solrclir.segment;

import java.nio.CharBuffer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Atoms;
import org.solrclir.internal.text.ChineseNumerals;

/** Finds the numbers in a window's text, and spells them in digits. */
final class NumberSpans {
  private static final Pattern ORDINAL =
      Pattern.compile("第 ?(\\d{1,6}+|[一二两三四五六七八九十][〇零一二两三四五六七八九十百千]{0,7}+)");
  private static final Pattern NUMBER = Pattern.compile(ChineseNumerals.PATTERN);
  private static final String FIRST_NUMERALS = "〇零一二两三四五六七八九十";

  /** What one numeral counts in a word such as 三月, as against 三明治 or 十分. */
  private static final String MEASURES = "年月日号季集章卷课册届期岁天个只件本张条瓶盒包双套台层楼米斤克升寸元倍次";

  private final TextWindow window;
  private final Matcher ordinals;
  private final Matcher numbers;

  NumberSpans(TextWindow window) {
    this.window = window;
    ordinals = ORDINAL.matcher(CharBuffer.wrap(window.text));
    numbers = NUMBER.matcher(CharBuffer.wrap(window.text));
  }

  /** The ordinal that starts here, with one term for all its spellings: 第3 for 第三 and 第 3. */
  Optional<Span> ordinal(int start) {
    if (window.text[start] != '第' || !ordinals.region(start, window.length()).lookingAt()) {
      return Optional.empty();
    }
    if (Atoms.end(window.text, ordinals.start(1), window.length()) > ordinals.end()) {
      // The digits go on, as in 第3.5节 or 第5a条.
      return Optional.empty();
    }
    return digits(ordinals.group(1)).map(value -> new Span(start, ordinals.end(), "第" + value));
  }

  /**
   * The value of the number that starts with the word from {@code start} to {@code wordEnd}, unless
   * it is written in plain digits already.
   */
  Optional<Span> value(int start, int wordEnd) {
    char first = window.text[start];
    if (!Character.isDigit(first) && FIRST_NUMERALS.indexOf(first) < 0
        || !numbers.region(start, window.length()).lookingAt()) {
      return Optional.empty();
    }
    int end = numbers.end();
    boolean isNumber =
        Character.isDigit(first) ? end > wordEnd : end > start + 1 || isCount(start, wordEnd);
    return isNumber
        ? digits(numbers.group()).map(value -> new Span(start, end, value))
        : Optional.empty();
  }

  /** Whether a word that starts with one numeral is a count. 一 is mostly the article. */
  private boolean isCount(int start, int end) {
    return window.text[start] != '一'
        && (end == start + 1 || end == start + 2 && MEASURES.indexOf(window.text[start + 1]) >= 0);
  }

  private static Optional<String> digits(String number) {
    return ChineseNumerals.parse(number).map(value -> value.stripTrailingZeros().toPlainString());
  }
}
