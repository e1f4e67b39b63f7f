package org.solrclir.segment;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.TokenizerFactory;
import org.apache.lucene.util.AttributeFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.model.Codes;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;

/**
 * Makes {@link ChineseTokenizer}s over the bundled lexicon.
 *
 * <pre>{@code
 * <tokenizer name="clirChinese" version="2" mode="most-probable" lexicon="terms.tsv" pin="1a2b3c4d"/>
 * }</pre>
 *
 * <p>{@code version} is 1 (the default) or 2. Version 2 gives the words inside a word their own
 * positions and offsets, and reads numbers, model numbers and broken lines alike however they are
 * written. A field must be searched with the version that it was indexed with.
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

  private final int version;
  private final SegmentationMode mode;
  private final boolean subwords;
  private final String pin;
  private final List<String> files;

  /** Null until the files have been read. */
  private volatile LayeredLexicon lexicon;

  /** Takes the arguments above, and refuses any other. */
  public ChineseTokenizerFactory(Map<String, String> args) {
    super(args);
    version =
        Codes.find("version", get(args, "version", "1"), new Integer[] {1, 2}, String::valueOf);
    String modeName = get(args, "mode", Codes.of(SegmentationMode.MOST_PROBABLE));
    mode = Codes.find("mode", modeName, SegmentationMode.values(), Codes::of);
    subwords = getBoolean(args, "subwords", false);
    pin = get(args, "pin");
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

    List<LexiconRow> rows = new ArrayList<>();
    for (String name : files) {
      try (InputStream in = loader.openResource(name.strip())) {
        if (in == null) {
          // A Solr package's loader sees only its jars. Solr calls again with the core's.
          return;
        }
        rows.addAll(LexiconFile.read(in, name));
      }
    }
    lexicon =
        checked(files.isEmpty() ? LayeredLexicon.bundled() : LayeredLexicon.bundled().with(rows));
  }

  private LayeredLexicon checked(LayeredLexicon words) {
    String fingerprint = fingerprint(words);
    if (pin == null && !files.isEmpty()) {
      throw new IllegalArgumentException(
          NAME
              + " with a lexicon needs pin=\""
              + fingerprint
              + "\", so that an edit to "
              + files
              + " cannot go unnoticed");
    }
    if (pin != null && !pin.equals(fingerprint)) {
      throw new IllegalArgumentException(
          NAME
              + " no longer cuts text as it did at pin=\""
              + pin
              + "\", and indexed text would be lost: restore its version, mode and words, or set pin=\""
              + fingerprint
              + "\" and reindex");
    }
    return words;
  }

  /** Stands for all that decides how text is cut and spelled. */
  private String fingerprint(LayeredLexicon words) {
    List<WordList> lists = words.wordLists();
    return HexFormat.of()
        .toHexDigits(
            Objects.hash(
                lists.get(0).fingerprint(),
                words.compiled().folding().mappings(),
                files.isEmpty() ? 0 : lists.get(1).fingerprint(),
                version == 1 ? Codes.of(mode) : Codes.of(mode) + version));
  }

  @Override
  public Tokenizer create(AttributeFactory factory) {
    if (lexicon == null && files.isEmpty()) {
      lexicon = checked(LayeredLexicon.bundled());
    } else if (lexicon == null) {
      throw new IllegalStateException(
          NAME
              + " was given no loader for "
              + files
              + ". Solr 9.4.0 gives one only in a managed schema,"
              + " or to class=\""
              + getClass().getName()
              + "\" with the jar in lib");
    }
    return version == 1
        ? new ChineseTokenizer(factory, lexicon, mode, subwords)
        : new PositionalTokenizer(factory, lexicon, mode, subwords);
  }
}
