package org.solrclir.segment;

import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds runs of Latin letters or digits that may also be written as one: Mate 60, 500 ml,
 * WH-1000XM5, or a word that is hyphenated at a line's end.
 */
final class JoinedRuns {
  private static final Pattern PAIR =
      Pattern.compile(
          "([a-z]{1,20}+)[ -]?(\\d{1,6}+)|(\\d{1,6}+)[ -]?([a-z]{1,20}+)"
              + "|([a-z]{2,40}+)[-‐][ \\t]{0,16}+\\R[ \\t]{0,16}+([a-z]{2,40}+)");

  /** A model number: up to four parts with hyphens between them, and both letters and digits. */
  private static final Pattern MODEL =
      Pattern.compile(
          "(?=[-\\d]{0,40}+[a-z])(?=[-a-z]{0,40}+\\d)[a-z\\d]{1,12}+(?:-[a-z\\d]{1,12}+){1,3}+(?![a-z\\d]|\\.\\d)");

  private final TextWindow window;
  private final Positions positions;
  private final Matcher pairs;
  private final Matcher models;

  JoinedRuns(TextWindow window, Positions positions) {
    this.window = window;
    this.positions = positions;
    pairs = PAIR.matcher(CharBuffer.wrap(window.text));
    models = MODEL.matcher(CharBuffer.wrap(window.text));
  }

  /** Adds the joined runs that start in a word, other than the word itself. */
  void add(Span word, List<Span> tokens) {
    if (window.text[word.start()] <= 'z') {
      model(word.start()).ifPresent(tokens::add);
    }
    for (int start = word.start(); start < word.end(); start++) {
      if (window.text[start] <= 'z' && positions.startsAt(start)) {
        pair(start).filter(pair -> !tokens.contains(pair)).ifPresent(tokens::add);
      }
    }
  }

  private Optional<Span> model(int start) {
    return models.region(start, window.length()).lookingAt()
        ? Optional.of(new Span(start, models.end(), models.group().replace("-", "")))
        : Optional.empty();
  }

  private Optional<Span> pair(int start) {
    if (!pairs.region(start, window.length()).lookingAt()) {
      return Optional.empty();
    }
    int first = pairs.start(1) >= 0 ? 1 : pairs.start(3) >= 0 ? 3 : 5;
    int second = pairs.start(first + 1);
    return positions.startsAt(second) && positions.end(second) == pairs.end()
        ? Optional.of(new Span(start, pairs.end(), pairs.group(first) + pairs.group(first + 1)))
        : Optional.empty();
  }
}
