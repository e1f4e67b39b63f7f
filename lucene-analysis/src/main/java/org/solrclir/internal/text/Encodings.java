package org.solrclir.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the encodings in which people save Chinese and English text apart. */
final class Encodings {
  private static final Charset GB18030 = Charset.forName("GB18030");
  private static final Charset GB2312 = Charset.forName("GB2312");
  private static final Charset BIG5 = Charset.forName("Big5");
  private static final Charset BIG5_HKSCS = Charset.forName("Big5-HKSCS");
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int MAX_JUDGED_CHARACTERS = 2000;

  private Encodings() {}

  /** The UTF-16 that a file starting with these bytes is in, if it is in one. */
  static Optional<Charset> utf16(byte[] head) {
    if (head.length < 2) {
      return Optional.empty();
    }
    int mark = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // Without a byte order mark, each ASCII character gives it away by its zero byte.
    int many = head.length / 20;
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > Math.max(many, zeros[0]))) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || zeros[0] > Math.max(many, zeros[1])
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /**
   * The likeliest encoding that extends ASCII. Damaged UTF-8 is still called UTF-8, so that it is
   * refused rather than read as nonsense.
   *
   * @param commonness how common a Chinese character is, from 0 to 1
   */
  static Charset likeliest(byte[] sample, IntToDoubleFunction commonness) {
    String utf8 = new String(sample, UTF_8);
    long damaged = utf8.chars().filter(c -> c == 0xFFFD).count();
    long wide = utf8.chars().filter(c -> c >= 0x800).count() - damaged;
    long narrow = utf8.chars().filter(c -> c >= 0x80 && c < 0x800).count();
    double gb = plausibility(new String(sample, GB18030), commonness);
    // The sample may end in the middle of a character.
    if (damaged == (utf8.endsWith("\uFFFD") && sample.length > 1000 ? 1 : 0)) {
      // A few words of GB18030 can be valid two-byte UTF-8 by chance, but not accents in words.
      return wide == 0 && gb > 0.5 && narrow > 1 && !hasAccentedWord(utf8) ? GB18030 : UTF_8;
    }
    if (3 * wide > 2 * damaged || (narrow > 4 * damaged && hasAccentedWord(utf8))) {
      return UTF_8;
    }
    if (isWestern(sample)) {
      return WINDOWS_1252;
    }
    double big5 = plausibility(new String(sample, BIG5_HKSCS), commonness);
    if (Math.max(gb, big5) < 0.2) {
      return UTF_8;
    }
    return gb >= big5 ? GB18030 : BIG5_HKSCS;
  }

  /** 1 for the characters that either standard lists as everyday ones, less for the others. */
  static double commonnessByStandard(int codePoint) {
    int gb = twoByteCode(codePoint, GB2312);
    int big5 = twoByteCode(codePoint, BIG5);
    boolean everyday = (gb >= 0xB0A1 && gb <= 0xD7F9) || (big5 >= 0xA440 && big5 <= 0xC67E);
    return everyday ? 1 : 0.3;
  }

  private static int twoByteCode(int codePoint, Charset charset) {
    byte[] bytes = Character.toString(codePoint).getBytes(charset);
    return bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
  }

  private static double plausibility(String text, IntToDoubleFunction commonness) {
    return text.codePoints()
        .filter(c -> c >= 0x80)
        .limit(MAX_JUDGED_CHARACTERS)
        .mapToDouble(c -> Characters.isHan(c) ? commonness.applyAsDouble(c) : isSign(c) ? 0.8 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isSign(int c) {
    return (c >= 0x2010 && c <= 0x2027)
        || (c >= 0x3000 && c <= 0x301F)
        || c >> 8 == 0xFE
        || (c >= 0xFF01 && c <= 0xFF5E);
  }

  private static boolean hasAccentedWord(String text) {
    return Pattern.compile("[A-Za-z][\u00c0-\u024f]|[\u00c0-\u024f][A-Za-z]").matcher(text).find();
  }

  /** Chinese takes two bytes a character; accents and curly quotes stand alone among ASCII. */
  private static boolean isWestern(byte[] sample) {
    int high = 0;
    int alone = 0;
    for (int i = 0; i < sample.length; i++) {
      if (sample[i] < 0) {
        high++;
        boolean afterAscii = i == 0 || sample[i - 1] >= 0;
        boolean beforeAscii = i + 1 == sample.length || sample[i + 1] >= 0;
        alone += afterAscii && beforeAscii ? 1 : 0;
      }
    }
    long letters = IntStream.range(0, sample.length).filter(i -> sample[i] >= 'a').count();
    return alone > 0.7 * high && letters > 3L * high && !hasOnlyChineseCells(sample);
  }

  /** Big5's second bytes may be ASCII, so a short list of words can look like accented text. */
  private static boolean hasOnlyChineseCells(byte[] sample) {
    String big5 = new String(sample, BIG5_HKSCS);
    return big5.indexOf('\uFFFD') < 0
        && !Pattern.compile("[A-Za-z]\\p{IsHan}|\\p{IsHan}[a-z]").matcher(big5).find();
  }
}
