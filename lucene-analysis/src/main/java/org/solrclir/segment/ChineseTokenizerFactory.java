package org.solrclir.segment;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.model.Codes;

/**
 * Makes {@link ChineseTokenizer}s over the bundled lexicon.
 *
 * <pre>{@code
 * <tokenizer name="clirChinese" mode="most-probable" lexicon="terms.tsv" pin="1a2b3c4d"/>
 * }</pre>
 *
 * <p>{@code mode} is {@code most-probable} (the default) or {@code longest-match}. {@code lexicon}
 * names lexicon files, separated by commas, whose Chinese terms are kept whole. {@code
 * subwords="true"}, for an index analyzer, adds the characters and shorter words inside each word.
 *
 * <p>{@code pin} is a fingerprint of the segmentation, without which an edit to those files would
 * silently lose indexed text. It is required with {@code lexicon}; the error for none gives it.
 */
public final class ChineseTokenizerFactory extends TokenizerFactory implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "clirChinese";

  private final SegmentationMode mode;
  private final boolean subwords;
  private final String pin;
  private final List<String> files;
  private LayeredLexicon lexicon;

  /** Takes the arguments above, and refuses any other. */
  public ChineseTokenizerFactory(Map<String, String> args) {
    super(args);
    String modeName = get(args, "mode", Codes.of(SegmentationMode.MOST_PROBABLE));
    mode = Codes.find("mode", modeName, SegmentationMode.values(), Codes::of);
    subwords = getBoolean(args, "subwords", false);
    pin = get(args, "pin");
    files = splitFileNames(get(args, "lexicon"));
    if (!args.isEmpty()) {
      throw new IllegalArgumentException("Unknown parameters: " + args);
    }
    lexicon = LayeredLexicon.bundled();
  }

  /** For SPI only. */
  public ChineseTokenizerFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    if (!files.isEmpty()) {
      lexicon = lexicon.with(Layer.read(loader, files));
    }
    if (pin == null && !files.isEmpty()) {
      throw new IllegalArgumentException(
          NAME
              + " with a lexicon needs pin=\""
              + fingerprint()
              + "\", so that an edit to "
              + files
              + " cannot go unnoticed");
    }
    if (pin != null && !pin.equals(fingerprint())) {
      throw new IllegalArgumentException(
          NAME
              + " no longer cuts text as it did at pin=\""
              + pin
              + "\", and indexed text would be lost: restore its mode and words, or set pin=\""
              + fingerprint()
              + "\" and reindex");
    }
  }

  /** Stands for all that decides how text is cut and spelled. */
  private String fingerprint() {
    List<WordList> lists = lexicon.wordLists();
    return HexFormat.of()
        .toHexDigits(
            Objects.hash(
                lists.get(0).fingerprint(),
                lexicon.compiled().folding().mappings(),
                files.isEmpty() ? 0 : lists.get(1).fingerprint(),
                Codes.of(mode)));
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    return new ChineseTokenizer(factory, lexicon, mode, subwords);
  }
}
