package org.solrclir.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import org.apache.lucene.analysis.charfilter.BaseCharFilter;

/**
 * Writes a mark word wherever a sentence ends, for {@link SentenceGapFilter} to turn into a gap.
 * The mark is needed because tokenizers drop the punctuation before a token filter can see it.
 */
final class SentenceMarkCharFilter extends BaseCharFilter {
  /** A letter that every tokenizer keeps, and that no text uses (an epigraphic reversed P). */
  static final char MARK = '\uA7FC';

  private static final String INSERTION = " " + MARK + " ";
  private static final Set<String> ABBREVIATIONS =
      Set.of("mr", "mrs", "ms", "dr", "prof", "st", "mt", "jr", "sr", "vs", "no", "vol", "fig");
  private static final int LONGEST_ABBREVIATION = 4;

  /** Small, since a filter is made for every word that a translation looks up. */
  private final char[] buffer = new char[64];

  private final StringBuilder word = new StringBuilder();
  private int buffered;
  private int next;
  private int inserted = INSERTION.length();
  private int written;
  private int totalInserted;
  private boolean afterStop;
  private boolean afterChineseStop;
  private int spaces;
  private int lineEnds;

  SentenceMarkCharFilter(Reader input) {
    super(input);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length) {
      if (inserted < INSERTION.length()) {
        into[offset + count++] = INSERTION.charAt(inserted++);
        addOffCorrectMap(++written, - ++totalInserted);
      } else if (next == buffered) {
        next = 0;
        buffered = Math.max(0, input.read(buffer));
        if (buffered == 0) {
          return count == 0 ? -1 : count;
        }
      } else if (startsSentence(buffer[next])) {
        afterStop = false;
        afterChineseStop = false;
        lineEnds = 0;
        inserted = 0;
      } else {
        note(buffer[next]);
        into[offset + count++] = buffer[next++];
        written++;
      }
    }
    return count;
  }

  private boolean startsSentence(char c) {
    return Character.isLetterOrDigit(c)
        && (afterChineseStop
            || lineEnds > 1
            || (afterStop && spaces > 0 && (lineEnds > 0 || !Character.isLowerCase(c))));
  }

  private void note(char c) {
    if (Character.isLetterOrDigit(c)) {
      if (word.length() <= LONGEST_ABBREVIATION) {
        word.append(Character.toLowerCase(c));
      }
      afterStop = false;
      spaces = 0;
      lineEnds = 0;
      return;
    }
    if (c == '.' && !word.isEmpty()) {
      boolean initial = word.length() == 1 && Character.isLetter(word.charAt(0));
      afterStop = !initial && !ABBREVIATIONS.contains(word.toString());
    } else if (c == '.' || c == '!' || c == '?') {
      afterStop = true;
    }
    afterChineseStop |= c == '。' || c == '！' || c == '？';
    spaces += Character.isWhitespace(c) ? 1 : 0;
    lineEnds += c == '\n' ? 1 : 0;
    word.setLength(0);
  }
}
