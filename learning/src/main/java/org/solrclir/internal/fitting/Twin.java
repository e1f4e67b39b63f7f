package org.solrclir.internal.fitting;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.text.ScriptFolding;

/**
 * A query, and a person's translation of it, which says which of its candidates are right.
 *
 * @param translation in the documents' language
 */
public record Twin(String query, String translation) {
  /** Tells whether the translation has all of a candidate's words, as the fields index them. */
  Predicate<String> labels(Statistics statistics, ScriptFolding folding) {
    if (Languages.rulesOf(translation).separatesWords()) {
      Set<String> terms = terms(translation, statistics);
      return text -> !statistics.form(text).isEmpty() && terms.containsAll(terms(text, statistics));
    }
    String folded = folding.fold(translation);
    return text -> Arrays.stream(folding.fold(text).split(" ")).allMatch(folded::contains);
  }

  private static Set<String> terms(String text, Statistics statistics) {
    return Set.copyOf(Arrays.asList(statistics.form(text).split("[ |]+")));
  }
}
