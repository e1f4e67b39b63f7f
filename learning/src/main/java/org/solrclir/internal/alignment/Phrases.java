package org.solrclir.internal.alignment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.alignment.Wording.Kind;
import org.solrclir.internal.alignment.Wording.Span;
import org.solrclir.internal.text.Characters;

/** Lists the pairs of words, phrases and names that one aligned sentence pair has. */
final class Phrases {
  static final int MAX_CHINESE_WORDS = 8;
  static final int MAX_ENGLISH_WORDS = 6;
  private static final int MAX_BLOCKS = 3;

  /**
   * The characters of a term that is made of several blocks. Longer ones translate word by word,
   * and a row for the whole would hide the words' other translations.
   */
  private static final int MAX_COMPOUND_LENGTH = 3;

  /** An English word takes one Chinese character at least, and about this many at most. */
  private static final int MAX_CHARACTERS_A_WORD = 4;

  /** What shows that two runs of words translate each other. */
  enum Source {
    /** They are all that the pair has, such as a title or a label. */
    WHOLE,
    /** They are all that the other words' links leave unexplained. */
    REMAINDER,
    /** They are unexplained, between the same neighbours. */
    GAP,
    /** Their words are linked. */
    BLOCK,
    /** They are neighbouring blocks. */
    BLOCKS
  }

  /** Two runs of words in a sentence pair. */
  record Phrase(Line line, Span chinese, Span english, Source source) {
    String chineseKey() {
      return line.chinese().key(chinese, "");
    }

    String englishKey() {
      return line.english().key(english, " ");
    }
  }

  private final Line line;
  private final Map<Alignment.Block, Source> found = new LinkedHashMap<>();

  private Phrases(Line line) {
    this.line = line;
  }

  static List<Phrase> of(Line line, WordModel model, Bitext bitext, boolean withPhrases) {
    Phrases phrases = new Phrases(line);
    if (isLabel(line)) {
      phrases.found.put(
          new Alignment.Block(
              new Span(0, line.chinese().size() - 1), new Span(0, line.english().size() - 1)),
          Source.WHOLE);
    }
    Alignment alignment = new Alignment(line, model, bitext);
    phrases.addBlocks(alignment.blocks(), withPhrases);
    phrases.addGaps(alignment);
    return phrases.found.entrySet().stream()
        .map(
            one -> new Phrase(line, one.getKey().chinese(), one.getKey().english(), one.getValue()))
        .toList();
  }

  /** Whether the pair is no sentence but a term: short, and with no punctuation in the Chinese. */
  static boolean isLabel(Line line) {
    return line.chinese().size() <= MAX_CHINESE_WORDS
        && line.english().size() <= MAX_ENGLISH_WORDS
        && Characters.isAllHan(line.chinese().text().strip());
  }

  private void addBlocks(List<Alignment.Block> blocks, boolean withPhrases) {
    for (int first = 0; first < blocks.size(); first++) {
      Alignment.Block run = blocks.get(first);
      int chineseWords = 0;
      int englishWords = 0;
      for (int last = first; last < Math.min(blocks.size(), first + MAX_BLOCKS); last++) {
        Alignment.Block block = blocks.get(last);
        run = run.with(block);
        chineseWords += aligned(line.chinese(), block.chinese());
        englishWords += aligned(line.english(), block.english());
        boolean isCompound =
            chineseWords == run.chinese().size()
                && englishWords == run.english().size()
                && line.chinese().spelling(run.chinese()).length() <= MAX_COMPOUND_LENGTH;
        boolean isPhrase =
            withPhrases
                && chineseWords == aligned(line.chinese(), run.chinese())
                && englishWords == aligned(line.english(), run.english());
        if (first == last || isCompound || isPhrase) {
          add(run, first == last ? Source.BLOCK : Source.BLOCKS);
        }
      }
    }
  }

  private static int aligned(Wording words, Span span) {
    return (int)
        IntStream.rangeClosed(span.first(), span.last())
            .filter(i -> words.get(i).kind() != Kind.FUNCTION)
            .count();
  }

  private void addGaps(Alignment alignment) {
    List<Span> chinese = alignment.chineseGaps();
    List<Span> english = alignment.englishGaps();
    boolean only = chinese.size() == 1 && english.size() == 1;
    for (Span row : chinese) {
      for (Span column : english) {
        Alignment.Block gaps = new Alignment.Block(row, column);
        int characters = line.chinese().spelling(row).length();
        int words = aligned(line.english(), column);
        if (characters >= words
            && characters <= MAX_CHARACTERS_A_WORD * words
            && (only || alignment.isEnclosed(gaps))) {
          add(gaps, only ? Source.REMAINDER : Source.GAP);
        }
      }
    }
  }

  private void add(Alignment.Block block, Source source) {
    if (block.chinese().size() <= MAX_CHINESE_WORDS
        && block.english().size() <= MAX_ENGLISH_WORDS
        && line.chinese().isTerm(block.chinese())
        && line.english().isTerm(block.english())) {
      found.putIfAbsent(block, source);
    }
  }
}
