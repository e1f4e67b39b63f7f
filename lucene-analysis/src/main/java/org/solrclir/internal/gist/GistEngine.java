package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lang.en.syntax.EnglishParser;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Translates English into Chinese by analysis, transfer and synthesis, and glosses Chinese word for
 * word. It is safe to share between threads.
 */
public final class GistEngine {
  /** A line without the white space around it. */
  private static final Pattern LINE = Pattern.compile("[^\\h\\v](?:\\V*[^\\h\\v])?");

  private final LayeredLexicon lexicon;
  private final EnglishParser parser;
  private final SenseRanking ranking;
  private final SenseSelection selection;

  /**
   * An engine that takes its words from this lexicon.
   *
   * @param byFrequency whether a sense's frequency in Chinese counts, besides its weight
   * @param byNeighbours whether the compounds that it forms with the words beside it count too
   */
  public GistEngine(LayeredLexicon lexicon, boolean byFrequency, boolean byNeighbours) {
    this.lexicon = lexicon;
    this.parser = new EnglishParser(lexicon.compiled());
    this.ranking = new SenseRanking(lexicon, byFrequency, byNeighbours);
    this.selection = new SenseSelection(lexicon);
  }

  /** The pieces of the translation, in their order. */
  public List<TextPiece> translate(String text, Language to, Region region) {
    if (to == Language.ENGLISH) {
      return new EnglishGloss(lexicon, text, region).pieces();
    }
    // Simplified characters with Taiwan's words would suit no reader.
    Region wording = region == Region.ANY ? Region.CN : region;
    List<TextPiece> pieces = new ArrayList<>();
    int done = 0;
    for (Matcher line = LINE.matcher(text); line.find(); done = line.end()) {
      pieces.add(new TextPiece(text.substring(done, line.start()), done, line.start()));
      pieces.addAll(intoChinese(new MaskedLine(text, line.start(), line.end()), wording));
    }
    pieces.add(new TextPiece(text.substring(done), done, text.length()));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return pieces;
  }

  private List<TextPiece> intoChinese(MaskedLine line, Region region) {
    List<GistWord> translation = new ArrayList<>();
    for (Sentence sentence : parser.parse(line.text())) {
      SourceSentence source = new SourceSentence(sentence.tokens(), line);
      List<GistWord> words = new LexicalTransfer(lexicon, ranking, region, source).words();
      List<GistPhrase> phrases = BasePhrases.of(selection.choose(words), sentence);
      translation.addAll(StructuralTransfer.reorder(phrases));
    }
    return new Synthesis(lexicon.compiled(), region, line).write(translation);
  }
}
