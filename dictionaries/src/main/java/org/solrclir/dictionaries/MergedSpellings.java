package org.solrclir.dictionaries;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;

/** Where one Simplified word stands for several Traditional ones, each keeps its own senses. */
record MergedSpellings(Cedict cedict, ScriptFolding folding, PairTable pairs) {
  /** The factor for a sense that CC-CEDICT gives to none of the spellings. */
  private static final double UNCLAIMED = 0.2;

  void addTo(LexiconCompiler compiler) {
    cedict.bySimplified().values().forEach(readings -> add(compiler, readings));
  }

  private void add(LexiconCompiler compiler, List<Cedict.Entry> readings) {
    String simplified = Layer.key(readings.get(0).simplified(), folding);
    Map<String, List<Cedict.Entry>> bySpelling =
        readings.stream()
            .filter(reading -> reading.richness() > 0 && !reading.isProper())
            .collect(
                Collectors.groupingBy(
                    Cedict.Entry::traditional, TreeMap::new, Collectors.toList()));
    bySpelling.forEach(
        (spelling, own) -> {
          if (bySpelling.size() > 1
              && !spelling.equals(simplified)
              && Layer.key(spelling, folding).equals(simplified)) {
            share(pairs.senses(simplified), glosses(own), glosses(readings))
                .forEach(sense -> compiler.addOneWay(spelling, sense));
          }
        });
  }

  private Set<String> glosses(List<Cedict.Entry> readings) {
    return cedict.glosses(readings).stream().map(Gloss::text).collect(Collectors.toSet());
  }

  /** The senses without those that only other spellings have, weighing 1 together. */
  private static List<Sense> share(List<Sense> senses, Set<String> own, Set<String> all) {
    List<Sense> kept =
        senses.stream().filter(s -> own.contains(s.text()) || !all.contains(s.text())).toList();
    ToDoubleFunction<Sense> weight = s -> s.weight() * (own.contains(s.text()) ? 1 : UNCLAIMED);
    double total = kept.stream().mapToDouble(weight).sum();
    return kept.stream().map(s -> s.withWeight(weight.applyAsDouble(s) / total)).toList();
  }
}
