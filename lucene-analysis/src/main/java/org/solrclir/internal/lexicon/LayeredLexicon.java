package org.solrclir.internal.lexicon;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.solrclir.internal.text.CharacterFrequency;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** A compiled lexicon with layers of rows on top. It is immutable, and safe to share. */
public final class LayeredLexicon implements Lexicon, CharacterFrequency {
  /** How much more a sense weighs in its own region, and how much less elsewhere. */
  private static final double AT_HOME = 3;

  private static final double ABROAD = 0.3;

  private final CompiledLexicon compiled;
  private final List<Layer> layers;
  private final Supplier<Coefficients> coefficients;

  /** The compiled lexicon alone. */
  public LayeredLexicon(CompiledLexicon compiled) {
    this(compiled, List.of(), Coefficients::bundled);
  }

  private LayeredLexicon(
      CompiledLexicon compiled, List<Layer> layers, Supplier<Coefficients> coefficients) {
    this.coefficients = coefficients;
    this.compiled = compiled;
    this.layers = layers;
  }

  /** The bundled lexicon alone. */
  public static LayeredLexicon bundled() {
    return new LayeredLexicon(CompiledLexicon.bundled());
  }

  /** What is behind a lexicon that a user passes in. */
  public static LayeredLexicon of(Lexicon lexicon) {
    if (lexicon instanceof LayeredLexicon layered) {
      return layered;
    }
    throw new IllegalArgumentException("a lexicon must start from Lexicon.bundled()");
  }

  @Override
  public double commonness(int codePoint) {
    return compiled.commonness(codePoint);
  }

  /** This lexicon with one more layer on top. */
  public LayeredLexicon with(Layer layer) {
    return new LayeredLexicon(
        compiled, Stream.concat(layers.stream(), Stream.of(layer)).toList(), coefficients);
  }

  @Override
  public LayeredLexicon with(Collection<LexiconRow> rows) {
    return with(new Layer(rows, Origin.USER, compiled.folding()));
  }

  /** This lexicon, with its words and senses weighed by other coefficients. */
  public LayeredLexicon with(Coefficients others) {
    return new LayeredLexicon(compiled, layers, () -> others);
  }

  /** The coefficients that weigh its words and senses. */
  public Coefficients coefficients() {
    return coefficients.get();
  }

  /** What lies under the layers. */
  public CompiledLexicon compiled() {
    return compiled;
  }

  /** The layers, lowest first. */
  public List<Layer> layers() {
    return layers;
  }

  /** The words that text is cut into: the compiled ones, then each layer's. */
  public List<WordList> wordLists() {
    return Stream.concat(Stream.of(compiled.words()), layers.stream().map(Layer::words)).toList();
  }

  /** The form in which a term is looked up, whatever its script, width and letter case. */
  public String key(String term) {
    return Layer.key(term, compiled.folding());
  }

  @Override
  public List<Sense> senses(Language from, String term, Region region) {
    String key = key(term);
    List<Sense> senses = favour(region, compiledSenses(from, term, key));
    for (Layer layer : layers) {
      senses = blend(layer, from, key, region, senses);
    }
    return senses;
  }

  /** A Traditional spelling has its own entry where Simplified merges two words (髮 and 發). */
  private List<Sense> compiledSenses(Language from, String term, String key) {
    List<Sense> senses = term.equals(key) ? List.of() : compiled.senses(from, term);
    if (senses.isEmpty()) {
      senses = compiled.senses(from, key);
    }
    if (senses.isEmpty() && from == Language.CHINESE) {
      return compiled
          .words()
          .find(key)
          .map(word -> compiled.senses(from, compiled.folding().fold(word.spelling())))
          .orElse(List.of());
    }
    return senses;
  }

  private static List<Sense> favour(Region region, List<Sense> senses) {
    if (region == Region.ANY || senses.stream().allMatch(s -> s.region() == Region.ANY)) {
      return senses;
    }
    ToDoubleFunction<Sense> weight = s -> s.weight() * favour(region, s.region());
    double scale =
        Math.min(1, senses.stream().mapToDouble(Sense::weight).sum())
            / senses.stream().mapToDouble(weight).sum();
    return senses.stream()
        .map(sense -> sense.withWeight(scale * weight.applyAsDouble(sense)))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }

  private static double favour(Region ofReader, Region ofSense) {
    // Hong Kong shares many of Taiwan's words, and a sense has room for only one region.
    if (ofSense == Region.ANY || (ofReader == Region.HK && ofSense == Region.TW)) {
      return 1;
    }
    return ofSense == ofReader ? AT_HOME : ABROAD;
  }

  /**
   * Blends a layer's rows for a term into the senses below it. A row of weight w takes the fraction
   * w of what the heaviest sense has and half as much again, so a row of weight 1 leads.
   *
   * @param region the reader's; a row for another region counts half
   */
  private List<Sense> blend(
      Layer layer, Language from, String key, Region region, List<Sense> below) {
    List<LexiconRow> own = layer.rows(from, key);
    if (own.isEmpty()) {
      return below;
    }
    Map<String, Sense> senses = new LinkedHashMap<>();
    below.forEach(sense -> senses.putIfAbsent(key(sense.text()), sense));
    double lead = below.isEmpty() ? 1 : 1.5 * below.get(0).weight();
    for (LexiconRow row : own) {
      String text = row.term(from.other());
      Sense known = senses.get(key(text));
      double confidence = confidence(row, region);
      if (row.isBan() && applies(row.region(), region)) {
        senses.remove(key(text));
      } else if (!row.isBan()) {
        double weight = confidence * lead + (known == null ? 0 : (1 - confidence) * known.weight());
        double reverse = Math.max(confidence, known == null ? 0 : known.reverseWeight());
        PartOfSpeech tag = known == null ? PartOfSpeech.UNKNOWN : known.partOfSpeech();
        senses.put(key(text), new Sense(text, weight, reverse, tag, Region.ANY, layer.origin()));
      }
    }
    double total = Math.max(1, senses.values().stream().mapToDouble(Sense::weight).sum());
    return senses.values().stream()
        .map(sense -> sense.withWeight(sense.weight() / total))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }

  private static double confidence(LexiconRow row, Region region) {
    return row.weight() * (applies(row.region(), region) ? 1 : 0.5);
  }

  private static boolean applies(Region ofRow, Region ofReader) {
    return ofRow == Region.ANY || ofReader == Region.ANY || ofRow == ofReader;
  }

  /** Whether the compiled lexicon or a layer has a term with this {@linkplain #key key}. */
  public boolean has(Language language, String key) {
    return compiled.has(language, key)
        || layers.stream().anyMatch(layer -> !layer.rows(language, key).isEmpty());
  }

  /** Whether any term starts with this {@linkplain #key key}. */
  public boolean hasPrefix(Language language, String prefix) {
    return compiled.hasPrefix(language, prefix)
        || layers.stream().anyMatch(layer -> layer.hasPrefix(language, prefix));
  }

  /**
   * The confidence that the layers give each translation of a term, by the translation's
   * {@linkplain #key key}: 0 for a banned one.
   */
  public Map<String, Double> confidences(Language from, String term, Region region) {
    Map<String, Double> confidences = new HashMap<>();
    for (Layer layer : layers) {
      for (LexiconRow row : layer.rows(from, key(term))) {
        if (!row.isBan() || applies(row.region(), region)) {
          confidences.put(key(row.term(from.other())), confidence(row, region));
        }
      }
    }
    return confidences;
  }
}
