package org.solrclir.internal.suggest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.lang.zh.PinyinSpelling;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/**
 * The terms that may be suggested, by each spelling. A table is built when it is first needed, and
 * lives as long as the compiled lexicon or the layer that it is of.
 *
 * <p>Most of the compiled lexicon's Chinese terms are mere glosses of English headwords. Only words
 * of the word list and terms of the glossary are taken, and in English their usual translations.
 */
final class Vocabulary {
  /** The cost of a glossary's term: the word list's counts, from old news, underrate these. */
  private static final float GLOSSARY_COST = 12;

  private static final int MAX_ENGLISH_WORDS = 3;
  private static final Pattern PLAIN_ENGLISH =
      Pattern.compile("[a-z0-9']{2,}([ -][a-z0-9']+){0," + (MAX_ENGLISH_WORDS - 1) + "}");

  private static final Cache<Object, Map<Spelling, PrefixTable>> TABLES =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build();

  private Vocabulary() {}

  /** The tables of the layers, highest first, and then that of the compiled lexicon. */
  static List<PrefixTable> of(LayeredLexicon lexicon, Spelling spelling) {
    CompiledLexicon compiled = lexicon.compiled();
    List<PrefixTable> tables = new ArrayList<>();
    tables.add(table(compiled, spelling, () -> entries(compiled, spelling)));
    for (Layer layer : lexicon.layers()) {
      tables.add(0, table(layer, spelling, () -> entries(layer, spelling, compiled)));
    }
    return tables;
  }

  private static PrefixTable table(
      Object source, Spelling spelling, Supplier<Stream<PrefixTable.Entry>> entries) {
    return TABLES
        .get(source, absent -> new ConcurrentHashMap<>())
        .computeIfAbsent(spelling, absent -> new PrefixTable(entries.get()));
  }

  private static Stream<PrefixTable.Entry> entries(
      Layer layer, Spelling spelling, CompiledLexicon lexicon) {
    return layer.rows().stream()
        .filter(row -> !row.isBan())
        .map(
            row -> {
              String term = Layer.key(row.term(spelling.language()), lexicon.folding());
              return entry(term, -Math.log(row.weight()), spelling, lexicon);
            });
  }

  private static Stream<PrefixTable.Entry> entries(CompiledLexicon lexicon, Spelling spelling) {
    Map<String, Double> costs = chinese(lexicon);
    return (spelling == Spelling.ENGLISH ? english(costs, lexicon) : costs)
        .entrySet().stream().map(term -> entry(term.getKey(), term.getValue(), spelling, lexicon));
  }

  private static PrefixTable.Entry entry(
      String term, double cost, Spelling spelling, CompiledLexicon lexicon) {
    String key = spelling == Spelling.PINYIN ? PinyinSpelling.of(term, lexicon) : term;
    return new PrefixTable.Entry(key, term, (float) cost);
  }

  private static Map<String, Double> chinese(CompiledLexicon lexicon) {
    Map<String, Double> costs = new HashMap<>();
    lexicon.forEachTerm(
        Language.CHINESE,
        (term, ordinal) ->
            lexicon
                .words()
                .find(term)
                .filter(word -> word.spelling().equals(term))
                .filter(word -> word.headword() && word.tag() != PartOfSpeech.FUNCTION)
                .ifPresent(word -> costs.put(term, word.cost())));
    lexicon.forEachGlossaryTerm(term -> costs.merge(term, (double) GLOSSARY_COST, Math::min));
    costs.keySet().removeIf(term -> !term.equals(lexicon.folding().fold(term)));
    return costs;
  }

  /** An English term is as common as the commonest Chinese term's share that it translates. */
  private static Map<String, Double> english(Map<String, Double> chinese, CompiledLexicon lexicon) {
    Map<String, Double> costs = new HashMap<>();
    chinese.forEach(
        (term, cost) -> {
          for (Sense sense : UsualSenses.of(lexicon.senses(Language.CHINESE, term))) {
            String english = lexicon.folding().fold(sense.text());
            if (PLAIN_ENGLISH.matcher(english).matches()) {
              costs.merge(english, cost - Math.log(sense.weight()), Math::min);
            }
          }
        });
    return costs;
  }
}
