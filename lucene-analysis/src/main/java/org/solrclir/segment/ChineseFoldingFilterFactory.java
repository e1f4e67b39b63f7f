package org.solrclir.segment;

import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.solrclir.internal.lexicon.CompiledLexicon;

/**
 * Folds terms as the tokenizer folds text: to Simplified characters, lower case and ordinary width.
 * Wildcard, prefix and fuzzy queries need it, since no tokenizer reads them.
 *
 * <pre>{@code
 * <analyzer type="multiterm">
 *   <tokenizer name="keyword"/>
 *   <filter name="clirChineseFolding"/>
 * </analyzer>
 * }</pre>
 */
public final class ChineseFoldingFilterFactory extends TokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "clirChineseFolding";

  /** Takes no arguments. */
  public ChineseFoldingFilterFactory(Map<String, String> args) {
    super(args);
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For SPI only. */
  public ChineseFoldingFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public TokenStream create(TokenStream input) {
    return new ChineseFoldingFilter(input, CompiledLexicon.bundled());
  }

  @Override
  public TokenStream normalize(TokenStream input) {
    return create(input);
  }
}
