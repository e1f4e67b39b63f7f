package org.solrclir.internal.triples;

import java.util.ArrayList;
import java.util.List;
import org.solrclir.internal.lang.en.syntax.EnglishParser;
import org.solrclir.internal.lang.en.syntax.EnglishRelations;
import org.solrclir.internal.lang.zh.syntax.ChineseRelations;
import org.solrclir.internal.lang.zh.syntax.ChineseTagger;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.model.Language;

/**
 * Finds dependency triples by partial parsing: rules over tags and chunks, and no tree (Gao et al.
 * 2002, section 4). It is thread-safe, and its time is linear in the length of the text.
 */
public final class TripleParser {
  private final EnglishParser english;
  private final ChineseTagger chinese;

  /** A parser that takes words, parts of speech and lemmas from this lexicon. */
  public TripleParser(CompiledLexicon lexicon) {
    english = new EnglishParser(lexicon);
    chinese = new ChineseTagger(lexicon);
  }

  /** The text's triples, sentence by sentence. */
  public List<Triple> parse(String text, Language language) {
    List<Triple> triples = new ArrayList<>();
    switch (language) {
      case ENGLISH ->
          english.parse(
              text, sentence -> triples.addAll(EnglishRelations.of(sentence, english::isCompound)));
      case CHINESE -> chinese.tag(text, tokens -> triples.addAll(ChineseRelations.of(tokens)));
    }
    return triples;
  }
}
