package org.solrclir.internal.lang.en;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.LanguageRules;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.WordWeights;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** The rules of English, which also serve any other text in an alphabet. */
public final class English implements LanguageRules {
  static final WordWeights WEIGHTS =
      new WordWeights(English.class, word -> word, "importance-en.txt");

  /** A letter or digit on its own says little. */
  private static final double SINGLE_CHARACTER = 0.7;

  private static final double UNTRANSLATED_WEIGHT = 0.25;

  /** Words that a stemmer would take for an ending, leaving the first word alone. */
  private static final Set<String> ENDINGS = Set.of("able", "ant", "ate", "ion", "ally", "ness");

  @Override
  public boolean separatesWords() {
    return true;
  }

  @Override
  public Region likelyRegion(String query, ScriptFolding folding) {
    return Region.ANY;
  }

  @Override
  public double importance(QueryText query, Reading word, long times) {
    if (word.isUsers() || word.kind() != Reading.Kind.WORD) {
      return 1;
    }
    return WEIGHTS.of(query.folded(word.start(), word.end()))
        * (word.length() == 1 ? SINGLE_CHARACTER : 1);
  }

  @Override
  public boolean isFunctionWord(String word, ScriptFolding folding) {
    return WEIGHTS.isFunctionWord(word);
  }

  @Override
  public double untranslatedWeight(Reading word, CorpusStatistics statistics) {
    return UNTRANSLATED_WEIGHT;
  }

  @Override
  public Map<String, Double> variants(String translation, boolean main, CompiledLexicon lexicon) {
    return main ? EnglishVariants.of(translation, lexicon) : Map.of();
  }

  @Override
  public boolean mayJoin(String first, String second) {
    return first.length() > 2 && second.length() > 2 && !ENDINGS.contains(second);
  }

  /**
   * Whether the lexicon has a word in lower case, or its lemma, mainly as something other than a
   * name.
   */
  public static boolean isOrdinaryWord(String word, CompiledLexicon lexicon) {
    return Stream.concat(Stream.of(word), lexicon.list(Annex.LEMMAS, word).stream())
        .flatMap(form -> lexicon.senses(Language.ENGLISH, form).stream().limit(1))
        .anyMatch(sense -> sense.partOfSpeech() != PartOfSpeech.NAME);
  }

  /** Whether a word in lower case is a function word, or one that has or is an inflected form. */
  public static boolean isCommonWord(String word, CompiledLexicon lexicon) {
    return WEIGHTS.isFunctionWord(word)
        || lexicon.lookUp(Annex.INFLECTIONS, word).isPresent()
        || lexicon.lookUp(Annex.LEMMAS, word).isPresent();
  }
}
