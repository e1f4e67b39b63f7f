package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;

/** Cuts Chinese or English text into sentences, headings and the items of lists. */
final class Sentences {
  /**
   * A line this wide that ends in a word or a comma was wrapped. A Chinese character counts twice.
   */
  private static final int WRAPPED_WIDTH = 60;

  private static final Pattern UNFINISHED = Pattern.compile("[\\p{L}\\p{N},，、]$");
  private static final Pattern ITEM = Pattern.compile("[-*•#>|]|\\d+[.)、]");

  /** A full stop does not end a sentence after an initial, a short title or an item's number. */
  private static final Pattern END =
      Pattern.compile(
          "[。！？；][”」』）]*+|[!?;](?=\\s)"
              + "|(?=\\.)(?<!\\b(?:\\p{L}|[A-Z][a-z]|Mrs|Art|Inc|Ltd|vs)|(?:^|[.:;] )\\d{1,2})\\.[\"”)]*+(?=\\s++\\P{Ll})");

  private Sentences() {}

  static List<String> of(String text) {
    List<String> sentences = new ArrayList<>();
    for (String paragraph : paragraphs(text)) {
      int start = 0;
      for (Matcher end = END.matcher(paragraph); end.find(); start = end.end()) {
        sentences.add(paragraph.substring(start, end.end()).strip());
      }
      sentences.add(paragraph.substring(start).strip());
    }
    sentences.removeIf(sentence -> sentence.codePoints().noneMatch(Character::isLetter));
    return sentences;
  }

  private static List<String> paragraphs(String text) {
    List<String> paragraphs = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    boolean wrapped = false;
    for (String line : text.lines().map(String::strip).toList()) {
      if (!wrapped || line.isEmpty() || ITEM.matcher(line).lookingAt()) {
        paragraphs.add(open.toString());
        open.setLength(0);
      } else if (!Characters.isHan(line.codePointAt(0))) {
        open.append(' ');
      }
      open.append(line);
      long width = line.length() + line.codePoints().filter(Characters::isHan).count();
      wrapped = width >= WRAPPED_WIDTH && UNFINISHED.matcher(line).find(line.length() - 2);
    }
    paragraphs.add(open.toString());
    return paragraphs;
  }
}
