package org.solrclir.segment;

import java.io.IOException;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Lexicon;

/**
 * Cuts Chinese text into the words of a lexicon. Terms are in Simplified characters, lower case and
 * ordinary width, whatever the text was in; offsets refer to the text. Runs of other letters and
 * digits are tokens too, and punctuation and symbols are dropped.
 *
 * <p>This is version 1, which gives each word one position. For a new field, prefer version 2 from
 * {@link ChineseTokenizerFactory}.
 */
public final class ChineseTokenizer extends Tokenizer {

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  private final TextWindow window;
  private final WordPath path;
  private final Subwords subwords;
  private State word;
  private int position;

  /** A tokenizer that takes the most probable path through the bundled lexicon's words. */
  public ChineseTokenizer() {
    this(Lexicon.bundled(), SegmentationMode.MOST_PROBABLE);
  }

  /**
   * A tokenizer over this lexicon's words, which keeps the terms of your own rows whole. Text must
   * be searched with the words and the mode that it was indexed with.
   */
  public ChineseTokenizer(Lexicon lexicon, SegmentationMode mode) {
    this(DEFAULT_TOKEN_ATTRIBUTE_FACTORY, LayeredLexicon.of(lexicon), mode, false);
  }

  ChineseTokenizer(
      AttributeFactory factory,
      LayeredLexicon lexicon,
      SegmentationMode mode,
      boolean withSubwords) {
    super(factory);
    this.subwords = withSubwords ? new Subwords(lexicon.compiled().words()) : null;
    this.window = new TextWindow(lexicon.compiled().folding(), false);
    this.path = new WordPath(lexicon.wordLists(), mode);
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (subwords != null && subwords.next()) {
      // The offsets and the type stay the whole word's.
      restoreState(word);
      term.setEmpty().append(subwords.text());
      increment.setPositionIncrement(0);
      return true;
    }
    while (hasText()) {
      int start = position;
      position = path.end(start);
      if (path.isWord(window, start)) {
        emit(start, position);
        return true;
      }
    }
    return false;
  }

  private boolean hasText() throws IOException {
    if (position >= window.settled() && window.slide(position, input)) {
      position = 0;
      path.find(window.text, window.length());
    }
    return position < window.settled();
  }

  private void emit(int start, int end) {
    clearAttributes();
    String respelling = path.respelling(start);
    if (respelling == null) {
      term.copyBuffer(window.text, start, end - start);
    } else {
      term.append(respelling);
    }
    offset.setOffset(
        correctOffset(window.startOffset(start)), correctOffset(window.endOffset(end)));
    boolean chinese = Characters.isHan(Character.codePointBefore(window.text, end, start));
    type.setType(chinese ? "<IDEOGRAPHIC>" : "<ALPHANUM>");
    if (subwords != null && chinese && end - start > 1) {
      subwords.reset(term.toString());
      word = captureState();
    }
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
    if (subwords != null) {
      subwords.reset("");
    }
    position = 0;
  }
}
