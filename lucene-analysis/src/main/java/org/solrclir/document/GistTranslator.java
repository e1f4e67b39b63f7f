package org.solrclir.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.solrclir.internal.gist.GistEngine;
import org.solrclir.internal.lexicon.LayeredLexicon;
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

  private final GistEngine engine;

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
    Objects.requireNonNull(choice, "choice");
    this.engine =
        new GistEngine(
            LayeredLexicon.of(lexicon),
            choice != WordChoice.FIRST,
            choice == WordChoice.NEIGHBOURS);
  }

  @Override
  public List<Piece> translate(String text, Language to, Region region) {
    return engine.translate(text, to, region).stream()
        .map(piece -> new Piece(piece.text(), piece.start(), piece.end()))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
