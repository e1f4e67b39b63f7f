package org.solrclir.internal.mining;

import static org.solrclir.internal.mining.Marks.isInClause;
import static org.solrclir.internal.mining.Marks.isInTerm;
import static org.solrclir.internal.mining.Marks.isLatin;
import static org.solrclir.internal.mining.Marks.isMark;
import static org.solrclir.internal.mining.Marks.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Region;

/**
 * Finds the places in one text where English stands within a few marks of Chinese, and records the
 * marks as a surface pattern (Wu, Lin and Chang 2005, section 3.1).
 */
final class PatternScanner {
  /** Marks the place where a context was truncated. */
  private static final String CUT = "…";

  /** The most marks between the two languages: the paper's d. */
  private static final int MAX_DISTANCE = 3;

  private static final int MAX_CONTEXT = 24;
  private static final int MAX_TERM = 80;

  /** The most characters in a label such as the 英文 of {@code (英文:sort)}. */
  private static final int MAX_LABEL = 5;

  private static final Pattern ABBREVIATION =
      Pattern.compile(", ?(\\p{IsHan}{2,3}:? ?)?[A-Z]\\w{0,6}[A-Z]s?\\)");

  private final String text;
  private final boolean bracketsOnly;
  private final List<Sighting> found = new ArrayList<>();

  private PatternScanner(String text, boolean bracketsOnly) {
    this.text = Marks.plain(text);
    this.bracketsOnly = bracketsOnly;
  }

  /** The sightings in every pattern, in their order, repeats included. */
  static List<Sighting> inAnyPattern(String text) {
    PatternScanner scanner = new PatternScanner(text, false);
    scanner.scan(0, scanner.text.length());
    return scanner.found;
  }

  /** Those of the sightings that have an opening bracket between the two languages. */
  static List<Sighting> inBrackets(String text) {
    PatternScanner scanner = new PatternScanner(text, true);
    scanner.scanSentencesWithBrackets();
    return scanner.found;
  }

  /** No pattern crosses the end of a sentence, so sentences without a bracket are skipped. */
  private void scanSentencesWithBrackets() {
    int start = 0;
    boolean hasBracket = false;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (c == '。' || c == '\n') {
        if (hasBracket) {
          scan(start, at);
        }
        start = at + 1;
        hasBracket = false;
      } else if (!hasBracket && !Characters.isHan(c)) {
        hasBracket = mark(c) == '(';
      }
    }
  }

  /** Looks at each term that starts in this range. */
  private void scan(int from, int to) {
    int start = from;
    while (start < to) {
      int end = isLatin(text.charAt(start)) ? endOfTerm(start) : start + 1;
      if (isTerm(start, end)) {
        lookBehind(start, end);
        lookAhead(start, end);
      }
      start = end;
    }
  }

  private int endOfTerm(int start) {
    int end = start;
    for (int i = start; i < text.length() && i <= end + 2; i++) {
      char c = text.charAt(i);
      if (isLatin(c) || (i == end && (c == '+' || c == '#'))) {
        end = i + 1;
      } else if (!isInTerm(c)) {
        break;
      }
    }
    return end;
  }

  private boolean isTerm(int start, int end) {
    for (int i = start + 1; i < end && end - start <= MAX_TERM; i++) {
      if (Character.isLetter(text.charAt(i)) && Character.isLetter(text.charAt(i - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Records the Chinese before the term, if only a few marks separate them. */
  private void lookBehind(int start, int end) {
    StringBuilder gap = new StringBuilder();
    int edge = start;
    for (int distance = 0; edge > 0; edge--) {
      char c = text.charAt(edge - 1);
      int aside = distance > 0 || Characters.isHan(c) ? startOfAside(edge, gap) : edge;
      if (aside < edge) {
        // An earlier term in the same bracket is the paper's w; a label is kept as it is.
        gap.insert(0, Characters.isHan(c) ? text.substring(aside, edge) : "w");
        edge = aside + 1;
      } else if (Characters.isHan(c)) {
        break;
      } else if (c != ' ') {
        if (!isMark(c) || ++distance > MAX_DISTANCE) {
          return;
        }
        gap.insert(0, mark(c));
      }
    }
    if (edge > 0 && (!bracketsOnly || gap.indexOf("(") >= 0)) {
      int from = edge;
      while (from > 0 && edge - from < MAX_CONTEXT && isInClause(text.charAt(from - 1))) {
        from--;
      }
      String cut = edge - from == MAX_CONTEXT ? CUT : "";
      note(
          start,
          end,
          "F" + gap + "E" + (isBeforeAbbreviation(end) ? ",w)" : closing(end)),
          cut + text.substring(from, edge).strip());
    }
  }

  /** Where a label or an earlier term starts that opens a bracket and ends at {@code edge}. */
  private int startOfAside(int edge, StringBuilder gap) {
    boolean label = Characters.isHan(text.charAt(edge - 1));
    if (gap.indexOf("(") >= 0 || !(label || isLatin(text.charAt(edge - 1)))) {
      return edge;
    }
    int from = edge;
    while (from > 0 && edge - from < (label ? MAX_LABEL : MAX_TERM)) {
      char c = text.charAt(from - 1);
      if (label ? !Characters.isHan(c) : !isInTerm(c)) {
        break;
      }
      from--;
    }
    return from > 0 && mark(text.charAt(from - 1)) == '(' ? from : edge;
  }

  /** Records the Chinese after the term, if only a few marks separate them. */
  private void lookAhead(int start, int end) {
    StringBuilder gap = new StringBuilder();
    int edge = end;
    for (; edge < text.length() && !Characters.isHan(text.charAt(edge)); edge++) {
      char c = text.charAt(edge);
      if (c != ' ') {
        if (!isMark(c) || mark(c) == ')' || gap.length() == MAX_DISTANCE) {
          return;
        }
        gap.append(mark(c));
      }
    }
    if (edge < text.length() && (!bracketsOnly || gap.indexOf("(") >= 0)) {
      int to = edge;
      while (to < text.length() && to - edge < MAX_CONTEXT && isInClause(text.charAt(to))) {
        to++;
      }
      boolean cut = to - edge == MAX_CONTEXT;
      String context = text.substring(edge, to).strip() + (cut ? CUT : "");
      note(start, end, "E" + gap + "F" + (cut ? "" : closing(to)), context);
    }
  }

  private void note(int start, int end, String pattern, String context) {
    found.add(new Sighting(text.substring(start, end), pattern, context, Region.ANY));
  }

  /** Whether an abbreviation closes the bracket, which tells a term from a list of arguments. */
  private boolean isBeforeAbbreviation(int position) {
    return position < text.length()
        && text.charAt(position) == ','
        && ABBREVIATION.matcher(text).region(position, text.length()).lookingAt();
  }

  /** The mark after a position: a full stop at the end of the text, and none before a word. */
  private String closing(int position) {
    for (int i = position; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ' && mark(c) != '"' && c != '\'') {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c)
            ? ""
            : String.valueOf(mark(c));
      }
    }
    return ".";
  }
}
