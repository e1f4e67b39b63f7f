package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.syntax.Token;

/**
 * A line of text in which an ordinary noun stands in for each piece of code, address and inline
 * object, so that the parser neither cuts it up nor is misled by it.
 */
final class MaskedLine {
  private static final String STAND_IN = "item";
  private static final Pattern LITERAL =
      Pattern.compile(
          String.join(
              "|",
              TextPiece.OBJECT,
              "(?<!\\w)'[^\\s'\\uFFFC]{1,40}'(?!\\w)",
              "(?<![^\\s(])-\\d++(?:\\.\\d++)?",
              "`[^`\\uFFFC]{1,200}`",
              Addresses.PATTERN.pattern(),
              "(?<![\\w.])[\\w.]{1,100}+\\((?!s\\))[\\w=, .*'\"]{0,100}+\\)",
              "(?<![^\\s(\"“])(?:--?|~?/|\\.{1,2}/?|[@#$%\\\\])[A-Za-z_](?:"
                  + "[\\w./=\\\\-]{0,200}[\\w/])?",
              "(?<![\\w.])\\w{1,100}+(?:\\.\\p{Lu}\\p{Ll}\\w{0,100}+){1,8}",
              "\\b\\d{1,4}(?:[:/]\\d{1,4}){1,2}\\b",
              "\\p{IsHan}++"));
  private static final Pattern GENITIVE = Pattern.compile("['’]s\\s");

  private final String source;
  private final StringBuilder masked = new StringBuilder();
  private final List<Integer> offsets = new ArrayList<>();
  private final BitSet standIns = new BitSet();

  /** Masks the line that runs from {@code start} to {@code end} in the source. */
  MaskedLine(String source, int start, int end) {
    this.source = source;
    int copied = start;
    for (Matcher literal = LITERAL.matcher(source).region(start, end); literal.find(); ) {
      copy(copied, literal.start());
      copied = literal.end();
      insert(" ", literal.start());
      standIns.set(masked.length());
      insert(STAND_IN, literal.start());
      insert(GENITIVE.matcher(source).region(copied, end).lookingAt() ? "" : " ", copied);
    }
    copy(copied, end);
    offsets.add(end);
  }

  private void copy(int from, int to) {
    masked.append(source, from, to);
    IntStream.range(from, to).forEach(offsets::add);
  }

  private void insert(String text, int offset) {
    masked.append(text);
    offsets.addAll(Collections.nCopies(text.length(), offset));
  }

  String text() {
    return masked.toString();
  }

  /** Where the source has this offset of the masked text. */
  int offset(int inMasked) {
    return offsets.get(inMasked);
  }

  /** What the source has for a token. */
  String written(Token token) {
    return source.substring(offset(token.start()), offset(token.end()));
  }

  /** Whether a quotation mark stands before a word rather than after one. */
  boolean opens(Token quote) {
    int at = offset(quote.start());
    return at == 0 || Character.isWhitespace(source.charAt(at - 1)) || source.charAt(at - 1) == '(';
  }

  boolean isStandIn(Token token) {
    return standIns.get(token.start());
  }
}
