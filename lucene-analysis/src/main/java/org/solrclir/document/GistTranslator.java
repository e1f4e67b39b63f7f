package org.solrclir.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.EnglishParser;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Translates text with the lexicon and a few rules, well enough to give its gist. English becomes
 * Chinese by analysis, transfer and synthesis, as in section 4.1 of Bian and Chen, "Cross-Language
 * Information Access to Multilingual Collections on the Internet" (2000). Chinese is glossed word
 * for word. Each line is translated by itself. It is safe to share between threads, and worth
 * keeping, since it caches the words that it has ranked.
 */
public final class GistTranslator implements TextTranslator {
  /** How one of a word's senses is chosen. Each way favours those of its part of speech. */
  public enum WordChoice {
    /** The lexicon's first. */
    FIRST,
    /** By the lexicon's weights and the sense's frequency in Chinese. */
    FREQUENT,
    /** As {@link #FREQUENT}, and by the compounds that it forms with the Chinese beside it. */
    NEIGHBOURS
  }

  /** A line without the white space around it. */
  private static final Pattern LINE = Pattern.compile("[^\\h\\v](?:\\V*[^\\h\\v])?");

  private final LayeredLexicon lexicon;
  private final EnglishParser parser;
  private final SenseRanking ranking;
  private final SenseSelection selection;

  /**
   * A translator that chooses words by their {@linkplain WordChoice#NEIGHBOURS neighbours}.
   *
   * @param lexicon {@link Lexicon#bundled()}, with any rows of your own, which come first
   */
  public GistTranslator(Lexicon lexicon) {
    this(lexicon, WordChoice.NEIGHBOURS);
  }

  /** A translator that chooses Chinese words in this way. The gloss in English is not affected. */
  public GistTranslator(Lexicon lexicon, WordChoice choice) {
    this.lexicon = LayeredLexicon.of(lexicon);
    this.parser = new EnglishParser(this.lexicon.compiled());
    this.ranking = new SenseRanking(this.lexicon, Objects.requireNonNull(choice, "choice"));
    this.selection = new SenseSelection(this.lexicon);
  }

  @Override
  public List<Piece> translate(String text, Language to, Region region) {
    if (to == Language.ENGLISH) {
      return new EnglishGloss(lexicon, text, region).pieces();
    }
    // Simplified characters with Taiwan's words would suit no reader.
    Region wording = region == Region.ANY ? Region.CN : region;
    List<Piece> pieces = new ArrayList<>();
    int done = 0;
    for (Matcher line = LINE.matcher(text); line.find(); done = line.end()) {
      pieces.add(new Piece(text.substring(done, line.start()), done, line.start()));
      pieces.addAll(intoChinese(new MaskedLine(text, line.start(), line.end()), wording));
    }
    pieces.add(new Piece(text.substring(done), done, text.length()));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return pieces;
  }

  private List<Piece> intoChinese(MaskedLine line, Region region) {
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
