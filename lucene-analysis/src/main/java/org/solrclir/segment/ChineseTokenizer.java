package org.solrclir.segment;

import java.io.IOException;
import org.apache.lucene.analysis.CharacterUtils;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.util.AttributeFactory;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Atoms;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Lexicon;

/**
 * Cuts Chinese text into the words of a lexicon. Terms are in Simplified characters, lower case and
 * ordinary width, whatever the text was in; offsets refer to the text. Runs of other letters and
 * digits are tokens too, and punctuation and symbols are dropped.
 */
public final class ChineseTokenizer extends Tokenizer {
  private static final int CAPACITY = 4096;

  /** Words this near the buffer's end wait for the text that follows them. */
  private static final int MARGIN = 2 * Atoms.MAX_LENGTH;

  private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
  private final OffsetAttribute offset = addAttribute(OffsetAttribute.class);
  private final PositionIncrementAttribute increment =
      addAttribute(PositionIncrementAttribute.class);
  private final TypeAttribute type = addAttribute(TypeAttribute.class);

  private final ScriptFolding folding;
  private final WordPath path;
  private final Subwords subwords;
  private State word;
  private final CharacterUtils.CharacterBuffer raw = CharacterUtils.newCharacterBuffer(1024);
  private final char[] text = new char[CAPACITY];
  private final int[] startOffsets = new int[CAPACITY];
  private final int[] endOffsets = new int[CAPACITY];
  private int rawPosition;
  private int consumed;
  private int length;
  private int position;
  private int settled;
  private boolean exhausted;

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
    this.folding = lexicon.compiled().folding();
    this.path = new WordPath(lexicon.wordLists(), mode, CAPACITY);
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
    while (position < settled || refill()) {
      int start = position;
      position = path.end(start);
      if (Atoms.isWord(text, start, length) || position > Atoms.end(text, start, length)) {
        emit(start, position);
        return true;
      }
    }
    return false;
  }

  private void emit(int start, int end) {
    clearAttributes();
    String respelling = path.respelling(start);
    if (respelling == null) {
      term.copyBuffer(text, start, end - start);
    } else {
      term.append(respelling);
    }
    offset.setOffset(correctOffset(startOffsets[start]), correctOffset(endOffsets[end - 1]));
    boolean chinese = Characters.isHan(Character.codePointBefore(text, end, start));
    type.setType(chinese ? "<IDEOGRAPHIC>" : "<ALPHANUM>");
    if (subwords != null && chinese && end - start > 1) {
      subwords.reset(term.toString());
      word = captureState();
    }
  }

  private boolean refill() throws IOException {
    if (exhausted) {
      return false;
    }
    length -= position;
    System.arraycopy(text, position, text, 0, length);
    System.arraycopy(startOffsets, position, startOffsets, 0, length);
    System.arraycopy(endOffsets, position, endOffsets, 0, length);
    position = 0;
    while (length < CAPACITY - 1 && !exhausted) {
      readCharacter();
    }
    path.find(text, length);
    settled = exhausted ? length : length - MARGIN;
    return length > 0;
  }

  private void readCharacter() throws IOException {
    if (rawPosition == raw.getLength()) {
      CharacterUtils.fill(raw, input);
      rawPosition = 0;
      exhausted = raw.getLength() == 0;
      return;
    }
    int codePoint = Character.codePointAt(raw.getBuffer(), rawPosition, raw.getLength());
    int width = Character.charCount(codePoint);
    if (!Characters.isInvisible(codePoint)) {
      for (int n = Character.toChars(folding.fold(codePoint), text, length); n > 0; n--) {
        startOffsets[length] = consumed;
        endOffsets[length++] = consumed + width;
      }
    }
    rawPosition += width;
    consumed += width;
  }

  @Override
  public void end() throws IOException {
    super.end();
    int finalOffset = correctOffset(consumed);
    offset.setOffset(finalOffset, finalOffset);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    raw.reset();
    if (subwords != null) {
      subwords.reset("");
    }
    rawPosition = 0;
    consumed = 0;
    length = 0;
    position = 0;
    settled = 0;
    exhausted = false;
  }
}
