package org.solrclir.text;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;

/**
 * Leaves a gap of {@link #GAP} positions between sentences, so that no co-occurrence window and no
 * phrase reaches from one into the next. It must follow the tokenizer directly, in a chain that has
 * a {@link SentenceMarkCharFilterFactory}.
 */
public final class SentenceGapFilterFactory extends TokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "clirSentenceGap";

  /** The number of positions left empty after a sentence. */
  public static final int GAP = 64;

  /** Takes no arguments. */
  public SentenceGapFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For SPI only. */
  public SentenceGapFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new SentenceGapFilter(input);
  }
}
