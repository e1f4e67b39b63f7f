package org.solrclir.text;

import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;

/**
 * Marks sentence ends. Use it together with {@link SentenceGapFilterFactory}:
 *
 * <pre>{@code
 * <charFilter name="clirSentenceMark"/>
 * <tokenizer name="standard"/>
 * <filter name="clirSentenceGap"/>
 * }</pre>
 */
public final class SentenceMarkCharFilterFactory extends CharFilterFactory {
  /** The SPI name. */
  public static final String NAME = "clirSentenceMark";

  /** Takes no arguments. */
  public SentenceMarkCharFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For SPI only. */
  public SentenceMarkCharFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public Reader create(Reader input) {
    return new SentenceMarkCharFilter(input);
  }
}
