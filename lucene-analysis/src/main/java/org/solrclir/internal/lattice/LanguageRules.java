package org.solrclir.internal.lattice;

import java.util.Map;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.model.Region;

/** All that the steps which serve every language need to know of one. */
public interface LanguageRules {
  /** Whether it puts spaces between words. */
  boolean separatesWords();

  /** The region that a query's writer is likely to be in. */
  Region likelyRegion(String query, ScriptFolding folding);

  /**
   * How much a word of a query counts, from above 0 to 1.
   *
   * @param times how often the query has the word
   */
  double importance(QueryText query, Reading word, long times);

  /** Whether a folded word only holds a sentence together, as an article or a particle does. */
  boolean isFunctionWord(String word, ScriptFolding folding);

  /** The weight of a query's word as it was typed, beside its translations. */
  double untranslatedWeight(Reading word, CorpusStatistics statistics);

  /**
   * The other ways of writing a translation, each with its share of the translation's weight.
   *
   * @param main whether the translation is one of its word's heaviest
   */
  Map<String, Double> variants(String translation, boolean main, CompiledLexicon lexicon);

  /** Whether two words could be written as one, as in "changelog". */
  boolean mayJoin(String first, String second);
}
