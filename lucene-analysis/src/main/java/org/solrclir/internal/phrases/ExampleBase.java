package org.solrclir.internal.phrases;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiPredicate;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/**
 * The translated phrases that new ones are modelled on: those of a compiled lexicon, which were
 * indexed when it was built, and those of the layers on top of it. It is immutable.
 */
public final class ExampleBase {
  /** The most rows of one layer that serve as examples; the latest count. */
  static final int MAX_ROWS = 5000;

  private static final String ANNEX_KEY = "index";

  /** How many bundled examples one of the user's outweighs. */
  private static final double USER_WEIGHT = 5000;

  /** A layer is indexed when it is first used, and forgotten with it. */
  private static final Map<Layer, ExampleIndex> LAYERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final List<Source> sources;

  /** Examples from one source, and the weight of each. */
  record Source(ExampleIndex index, double exampleWeight) {}

  private ExampleBase(List<Source> sources) {
    this.sources = sources;
  }

  /** The examples of a lexicon and its layers. */
  public static ExampleBase of(LayeredLexicon lexicon) {
    List<Source> sources = new ArrayList<>();
    lexicon
        .compiled()
        .bytes(Annex.EXAMPLES, ANNEX_KEY)
        .ifPresent(bytes -> sources.add(new Source(new ExampleIndex(bytes), 1)));
    for (Layer layer : lexicon.layers()) {
      ExampleIndex index = LAYERS.get(layer);
      if (index == null) {
        // Outside the map's lock, or one collection's new dictionary would stall all the others.
        index = index(layer, lexicon.compiled());
        LAYERS.put(layer, index);
      }
      sources.add(new Source(index, USER_WEIGHT));
    }
    return new ExampleBase(List.copyOf(sources));
  }

  /**
   * Indexes afresh some of a compiled lexicon's phrases, to measure on the others. This is slow.
   *
   * @param wanted given the Chinese and the English of a pair
   */
  public static ExampleBase of(CompiledLexicon lexicon, BiPredicate<String, String> wanted) {
    ExampleIndex index = new ExampleIndex(ByteBuffer.wrap(index(lexicon, wanted)));
    return new ExampleBase(List.of(new Source(index, 1)));
  }

  /** Indexes the phrases of what a compiler has written, for it to include when it writes again. */
  public static void addTo(LexiconCompiler compiler, CompiledLexicon written) {
    compiler.annotate(Annex.EXAMPLES, ANNEX_KEY, index(written, (chinese, english) -> true));
  }

  private static byte[] index(CompiledLexicon lexicon, BiPredicate<String, String> wanted) {
    ExampleAligner aligner = new ExampleAligner(new LayeredLexicon(lexicon));
    List<Example> examples = new ArrayList<>();
    for (String term : lexicon.terms(Language.CHINESE)) {
      // The glosses of shorter terms explain them more often than they translate their parts.
      for (Sense sense :
          term.length() > 2 ? lexicon.senses(Language.CHINESE, term) : List.<Sense>of()) {
        if (sense.partOfSpeech() != PartOfSpeech.NAME && wanted.test(term, sense.text())) {
          aligner.align(term, sense.text()).ifPresent(examples::add);
        }
      }
    }
    return ExampleIndex.write(examples);
  }

  private static ExampleIndex index(Layer layer, CompiledLexicon compiled) {
    LayeredLexicon lexicon = new LayeredLexicon(compiled).with(layer);
    ExampleAligner aligner = new ExampleAligner(lexicon);
    List<Example> examples = new ArrayList<>();
    int left = MAX_ROWS;
    for (int i = layer.rows().size() - 1; i >= 0 && left > 0; i--) {
      LexiconRow row = layer.rows().get(i);
      // A doubtful row should not spread to other phrases.
      if (row.weight() == 1 && ExampleAligner.fits(row.chinese(), row.english())) {
        aligner.align(lexicon.key(row.chinese()), row.english()).ifPresent(examples::add);
        left--;
      }
    }
    return new ExampleIndex(ByteBuffer.wrap(ExampleIndex.write(examples)));
  }

  /** How often two words occur in a row in the examples, each counted by its weight. */
  double frequency(String word, String next) {
    double frequency = 0;
    for (Source source : sources) {
      NumberedWords words = source.index().chinese();
      frequency +=
          source.exampleWeight()
              * source.index().postings(words.number(word), words.number(next)).size();
    }
    return frequency;
  }

  List<Source> sources() {
    return sources;
  }

  /** How often a word occurs in the examples, each counted by its weight. */
  double frequency(String word) {
    double frequency = 0;
    for (Source source : sources) {
      frequency +=
          source.exampleWeight()
              * source.index().postings(source.index().chinese().number(word)).size();
    }
    return frequency;
  }
}
