package org.solrclir.internal.corpus;

import com.github.benmanes.caffeine.cache.Cache;
import org.apache.lucene.analysis.Analyzer;
import org.solrclir.corpus.SearchField;

/** Analyses expressions for one field, and remembers them for as long as its analyzer lasts. */
final class FieldAnalyses {
  /** The field is empty if the analyzer treats all fields alike. */
  private record Key(String field, String expression) {}

  static final AnalyzerCache<Key, Analysis> CACHE =
      new AnalyzerCache<>(
          16 << 20,
          (key, analysis) -> 200 + 6 * key.expression.length() + 80 * analysis.terms().size());

  private final SearchField field;
  private final String sharedAs;
  private final Cache<Key, Analysis> known;

  FieldAnalyses(SearchField field) {
    this.field = field;
    boolean alike = field.analyzer().getReuseStrategy() == Analyzer.GLOBAL_REUSE_STRATEGY;
    sharedAs = alike ? "" : field.name();
    known = CACHE.of(field.analyzer());
  }

  /** Whether another field's analyses need only be moved to this one. */
  boolean isLike(FieldAnalyses other) {
    return field.analyzer() == other.field.analyzer() && sharedAs.equals(other.sharedAs);
  }

  Analysis of(String expression) {
    Key key = new Key(sharedAs, expression);
    Analysis analysis = known.getIfPresent(key);
    if (analysis == null) {
      analysis = Analysis.of(field, expression);
      known.put(key, analysis);
    }
    return analysis.in(field.name());
  }
}
