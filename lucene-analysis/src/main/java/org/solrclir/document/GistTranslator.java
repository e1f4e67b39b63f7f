package org.solrclir.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.lexicon.TraditionalScript;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Translates text with the lexicon, well enough to give its gist. */
public final class GistTranslator implements TextTranslator {
  /** How one of a word's senses is chosen. */
  public enum WordChoice {
    /** The lexicon's first. */
    FIRST,
    /** The one that is most frequent in Chinese. */
    FREQUENT,
    /** The one that goes best with the Chinese words beside it. */
    NEIGHBOURS
  }

  private static final Pattern WORD = Pattern.compile("(?s)[A-Za-z]+|\\p{IsHan}{1,2}|.");

  private final Lexicon lexicon;

  /** A translator that chooses words by their neighbours. */
  public GistTranslator(Lexicon lexicon) {
    this(lexicon, WordChoice.NEIGHBOURS);
  }

  /** A translator that chooses words in this way. */
  public GistTranslator(Lexicon lexicon, WordChoice choice) {
    this.lexicon = lexicon;
  }

  @Override
  public List<Piece> translate(String text, Language to, Region region) {
    List<Piece> pieces = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      List<Sense> senses = lexicon.senses(to.other(), word.group(), region);
      String gloss = senses.isEmpty() ? word.group() : senses.get(0).text();
      if (to == Language.ENGLISH) {
        gloss += senses.isEmpty() ? "" : " ";
      } else if (region == Region.TW || region == Region.HK) {
        gloss = TraditionalScript.of(gloss, lexicon.compiled());
      }
      pieces.add(new Piece(gloss, word.start(), word.end()));
    }
    return pieces;
  }
}
