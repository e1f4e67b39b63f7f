package org.solrclir.segment;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.solrclir.lexicon.CompiledLexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.WordList;
import org.solrclir.model.Codes;

/**
 * Makes {@link ChineseTokenizer}s over the bundled lexicon.
 *
 * <pre>{@code
 * <tokenizer name="clirChinese" mode="most-probable" lexicon="terms.tsv"/>
 * }</pre>
 *
 * <p>{@code mode} is {@code most-probable} (the default) or {@code longest-match}. {@code lexicon}
 * names lexicon files, separated by commas, whose Chinese terms are kept whole.
 */
public final class ChineseTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "clirChinese";

  private final SegmentationMode mode;
  private final List<String> files;
  private WordList userWords;

  /** Takes {@code mode} and {@code lexicon}, and refuses any other argument. */
  public ChineseTokenizerFactory(Map<String, String> args) {
    super(args);
    String modeName = get(args, "mode", Codes.of(SegmentationMode.MOST_PROBABLE));
    mode = Codes.find("mode", modeName, SegmentationMode.values(), Codes::of);
    files = splitFileNames(get(args, "lexicon"));
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
  }

  /** For SPI only. */
  public ChineseTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    if (!files.isEmpty()) {
      CompiledLexicon bundled = CompiledLexicon.bundled();
      userWords =
          ChineseTokenizer.userWords(
              LexiconFile.read(loader, files, bundled.decoder()), bundled.folding());
    }
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    CompiledLexicon bundled = CompiledLexicon.bundled();
    List<WordList> lists =
        userWords == null ? List.of(bundled.words()) : List.of(bundled.words(), userWords);
    return new ChineseTokenizer(factory, bundled.folding(), lists, mode);
  }
}
