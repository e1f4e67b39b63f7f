package org.solrclir.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Detects a file's encoding with juniversalchardet. The other methods cover what it does not read:
 * a file with only a few words that are not ASCII, and UTF-16 without a byte order mark.
 */
final class Encodings {
  private static final Charset GB18030 = Charset.forName("GB18030");
  private static final Charset BIG5 = Charset.forName("Big5-HKSCS");
  private static final Map<String, Charset> DETECTED =
      Map.of("UTF-8", UTF_8, "GB18030", GB18030, "BIG5", BIG5);

  /** With fewer bytes than this outside ASCII, the detector is often wrong. */
  private static final int MIN_DETECTED_BYTES = 200;

  private static final Pattern CHINESE_PUNCTUATION =
      Pattern.compile("[\u2010-\u2027\u3000-\u301F\uFE00-\uFF5E]");
  private static final Pattern ACCENTED_WORD =
      Pattern.compile("[A-Za-z][\u00C0-\u024F]|[\u00C0-\u024F][A-Za-z]");
  private static final Pattern BROKEN_WORD =
      Pattern.compile("\uFFFD|[A-Za-z]\\p{IsHan}|\\p{IsHan}[a-z]");

  private Encodings() {}

  /** The encoding of a sample that is not in UTF-16. */
  static Charset detect(byte[] sample, CharacterFrequency frequency) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    long high = IntStream.range(0, sample.length).filter(i -> sample[i] < 0).count();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(DETECTED::get)
        .filter(charset -> high >= MIN_DETECTED_BYTES)
        .orElseGet(() -> ofFewWords(sample, high, frequency));
  }

  /** Damaged UTF-8 is still called UTF-8, so that it is refused rather than misread. */
  private static Charset ofFewWords(byte[] sample, long high, CharacterFrequency frequency) {
    String utf8 = new String(sample, UTF_8);
    String big5 = new String(sample, BIG5);
    // The sample may end in the middle of a character.
    boolean cut = sample.length > 1000 && utf8.endsWith("\uFFFD");
    long damaged = utf8.chars().filter(c -> c == 0xFFFD).count() - (cut ? 1 : 0);
    long wide = utf8.chars().filter(c -> c >= 0x800 && c != 0xFFFD).count();
    boolean accented = ACCENTED_WORD.matcher(utf8).find();
    double asGb = commonness(new String(sample, GB18030), frequency);
    if (damaged == 0) {
      // A word of GB18030, such as 模式, can be valid two-byte UTF-8 by chance.
      return wide == 0 && high > 2 && !accented && asGb > 0.5 ? GB18030 : UTF_8;
    }
    if (3 * wide > 2 * damaged || (accented && high > 9 * damaged)) {
      return UTF_8;
    }
    // Accents and curly quotes are single bytes among ASCII; Chinese characters come in runs.
    long runs =
        IntStream.range(1, sample.length).filter(i -> sample[i] < 0 && sample[i - 1] < 0).count();
    long letters = IntStream.range(0, sample.length).filter(i -> sample[i] >= 'a').count();
    if (runs < 0.15 * high && letters > 3 * high && BROKEN_WORD.matcher(big5).find()) {
      return Charset.forName("windows-1252");
    }
    double asBig5 = commonness(big5, frequency);
    return Math.max(asGb, asBig5) < 0.2 ? UTF_8 : asGb >= asBig5 ? GB18030 : BIG5;
  }

  /** The mean over the characters that are not ASCII, from 0 to 1. */
  private static double commonness(String text, CharacterFrequency frequency) {
    return text.codePoints()
        .filter(c -> c >= 0x80)
        .mapToDouble(
            c ->
                Characters.isHan(c)
                    ? frequency.commonness(c)
                    : CHINESE_PUNCTUATION.matcher(Character.toString(c)).matches() ? 0.8 : 0)
        .average()
        .orElse(0);
  }

  /** Recognises UTF-16 by its byte order mark, or by the zero byte of each ASCII character. */
  static Optional<Charset> utf16(byte[] head) {
    int mark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    if (mark == 0xFFFE || mark == 0xFEFF) {
      return Optional.of(mark == 0xFFFE ? UTF_16LE : UTF_16BE);
    }
    int[] zeros = new int[2];
    IntStream.range(0, head.length).filter(i -> head[i] == 0).forEach(i -> zeros[i % 2]++);
    return zeros[0] != zeros[1] && Math.max(zeros[0], zeros[1]) > head.length / 20
        ? Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE)
        : Optional.empty();
  }
}
