package org.solrclir.segment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;

/**
 * Version 2 of the tokenizer. It cuts text as {@link ChineseTokenizer} does, but a word takes a
 * {@linkplain Positions position for each character}, so that the shorter words inside it have
 * their own positions and offsets.
 *
 * <p>Without subwords, as in a query, a word is followed by a gap and has no position length.
 * Lucene's query builders would otherwise treat the tokens as a graph, and drop the gaps.
 */
final class PositionalTokenizer extends Tokenizer {
  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute length = addAttribute(PositionLengthAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  private final boolean subwords;
  private final TextWindow window;
  private final WordPath path;
  private final NumberSpans numbers;
  private final Positions positions;
  private final InnerWords innerWords;
  private final CrossingWords crossingWords;
  private final JoinedRuns joinedRuns;

  /** The tokens that start in the current word, of which so many have been emitted. */
  private final List<Span> tokens = new ArrayList<>();

  private int emitted;

  /** The index in the window at which the next word starts. */
  private int next;

  /** The index before which all numbers have been read. */
  private int numbersEnd;

  /** The number of positions in the text that has left the window. */
  private int passed;

  private int lastPosition;

  PositionalTokenizer(
      AttributeFactory factory, LayeredLexicon lexicon, SegmentationMode mode, boolean subwords) {
    super(factory);
    this.subwords = subwords;
    window = new TextWindow(lexicon.compiled().folding(), true);
    path = new WordPath(lexicon.wordLists(), mode);
    numbers = new NumberSpans(window);
    positions = new Positions(window, numbers);
    innerWords = new InnerWords(window, positions, lexicon.wordLists());
    crossingWords = new CrossingWords(window, positions, path, innerWords, lexicon.wordLists());
    joinedRuns = new JoinedRuns(window, positions);
  }

  @Override
  public boolean incrementToken() throws IOException {
    while (emitted == tokens.size()) {
      tokens.clear();
      emitted = 0;
      if (!hasText()) {
        return false;
      }
      readWord();
    }
    emit(tokens.get(emitted++));
    return true;
  }

  private boolean hasText() throws IOException {
    int leaving = positions.count(0, next);
    if (next >= window.settled() && window.slide(next, input)) {
      passed += leaving;
      numbersEnd = Math.max(0, numbersEnd - next);
      next = 0;
      positions.find();
      path.find(window.text, window.length(), positions::isOrdinal);
    }
    return next < window.settled();
  }

  private void readWord() {
    int start = next;
    Optional<Span> ordinal = numbers.ordinal(start);
    next = ordinal.map(Span::end).orElse(path.end(start));
    if (ordinal.isPresent()) {
      tokens.add(ordinal.get());
      if (subwords) {
        tokens.add(new Span(start, next, ordinal.get().term().substring(1)));
      }
    } else if (path.isWord(window, start)) {
      String respelling = path.respelling(start);
      Span word =
          new Span(
              start,
              next,
              respelling != null ? respelling : new String(window.text, start, next - start));
      tokens.add(word);
      if (subwords) {
        addSubwords(word);
      }
    }
  }

  private void addSubwords(Span word) {
    innerWords.add(word, tokens);
    crossingWords.add(word, tokens);
    joinedRuns.add(word, tokens);
    if (word.start() >= numbersEnd) {
      numbers
          .value(word.start(), word.end())
          .ifPresent(
              value -> {
                tokens.add(value);
                numbersEnd = value.end();
              });
    }
    tokens.sort(Span.ORDER);
  }

  private void emit(Span token) {
    clearAttributes();
    term.append(token.term());
    offset.setOffset(
        correctOffset(window.startOffset(token.start())),
        correctOffset(window.endOffset(token.end())));
    int position = passed + positions.count(0, token.start());
    increment.setPositionIncrement(position - lastPosition);
    lastPosition = position;
    if (subwords) {
      length.setPositionLength(positions.count(token.start(), token.end()));
    }
    boolean chinese = Characters.hasHan(token.term());
    type.setType(chinese ? "<IDEOGRAPHIC>" : "<ALPHANUM>");
  }

  @Override
  public void end() throws IOException {
    super.end();
    int finalOffset = correctOffset(window.consumed());
    offset.setOffset(finalOffset, finalOffset);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    window.reset();
    tokens.clear();
    emitted = 0;
    next = 0;
    numbersEnd = 0;
    passed = 0;
    lastPosition = -1;
  }
}
