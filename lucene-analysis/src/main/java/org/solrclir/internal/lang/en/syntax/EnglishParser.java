package org.solrclir.internal.lang.en.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.syntax.Token;

/**
 * Cuts English text into sentences, tags their words and groups them into chunks. It is thread-safe
 * and cheap to make: the tagging model is loaded on first use, and shared.
 */
public final class EnglishParser {
  private final EnglishTagger tagger;

  /** A parser that takes lemmas and parts of speech from this lexicon. */
  public EnglishParser(CompiledLexicon lexicon) {
    tagger = new EnglishTagger(lexicon);
  }

  /** The text's sentences. A blank line ends one, and so does its 200th token. */
  public List<Sentence> parse(String text) {
    List<Sentence> sentences = new ArrayList<>();
    parse(text, sentences::add);
    return sentences;
  }

  public boolean isCompound(Token first, Token second) {
    return tagger.isCompound(first.form(), second.form());
  }

  public void parse(String text, Consumer<Sentence> sink) {
    EnglishScanner.scan(
        text,
        spans -> {
          List<Token> tokens = tagger.tag(spans);
          sink.accept(new Sentence(tokens, EnglishChunker.chunks(tokens)));
        });
  }
}
