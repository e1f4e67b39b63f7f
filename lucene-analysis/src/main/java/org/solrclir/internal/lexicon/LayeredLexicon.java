package org.solrclir.internal.lexicon;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
import org.solrclir.model.Region;

/** A compiled lexicon with layers of rows on top. It is immutable, and safe to share. */
public final class LayeredLexicon implements Lexicon, CharacterFrequency {
  /** How much more a sense weighs in its own region, and how much less elsewhere. */
  private static final double AT_HOME = 3;

  private static final double ABROAD = 0.3;

  private final CompiledLexicon compiled;
  private final List<Layer> layers;
  private final Supplier<Coefficients> coefficients;
  private final Function<LexiconRow, Sighted> sightings;

  /** The compiled lexicon alone. */
  public LayeredLexicon(CompiledLexicon compiled) {
    this(compiled, List.of(), Coefficients::bundled, Sighted::of);
  }

  private LayeredLexicon(
      CompiledLexicon compiled,
      List<Layer> layers,
      Supplier<Coefficients> coefficients,
      Function<LexiconRow, Sighted> sightings) {
    this.sightings = sightings;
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
        compiled,
        Stream.concat(layers.stream(), Stream.of(layer)).toList(),
        coefficients,
        sightings);
  }

  @Override
  public LayeredLexicon with(Collection<LexiconRow> rows) {
    return with(new Layer(rows, Origin.USER, compiled.folding()));
  }

  /** This lexicon, with its words and senses weighed by other coefficients. */
  public LayeredLexicon with(Coefficients others) {
    return new LayeredLexicon(compiled, layers, () -> others, sightings);
  }

  /** This lexicon, asking a function how often a mined row was seen whenever one is looked up. */
  public LayeredLexicon withSightings(Function<LexiconRow, Sighted> current) {
    return new LayeredLexicon(compiled, layers, coefficients, current);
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
    return layers.isEmpty() ? senses : new TermRows(this, from, key, region).blend(senses);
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

  /** A layer's rows for a term, without the mined ones that no longer count. */
  List<LexiconRow> rows(Layer layer, Language from, String key) {
    List<LexiconRow> rows = layer.rows(from, key);
    return rows.isEmpty() || layer.origin() != Origin.MINED
        ? rows
        : rows.stream().filter(row -> sighted(row) != Sighted.NEVER).toList();
  }

  Sighted sighted(LexiconRow mined) {
    return sightings.apply(mined);
  }

  /** What a term is an inflected form of, by its last word. */
  public List<String> lemmas(String term) {
    String key = key(term);
    int last = key.lastIndexOf(' ') + 1;
    return compiled.list(Annex.LEMMAS, key.substring(last)).stream()
        .map(lemma -> key.substring(0, last) + lemma)
        .toList();
  }

  /** Whether the compiled lexicon or a layer has a term with this {@linkplain #key key}. */
  public boolean has(Language language, String key) {
    return compiled.has(language, key)
        || layers.stream().anyMatch(layer -> !rows(layer, language, key).isEmpty());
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
    return new TermRows(this, from, key(term), region).confidences();
  }

  /**
   * The translations that rows make a term's only ones, or none. The highest layer with such rows
   * decides, and a reader's picks add to them.
   */
  public List<Sense> onlySenses(Language from, String term, Region region) {
    return new TermRows(this, from, key(term), region).onlySenses();
  }
}
