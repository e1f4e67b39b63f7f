package org.solrclir.corpus;

import org.apache.lucene.analysis.Analyzer;

/**
 * A field that is searched.
 *
 * @param analyzer the field's query analyzer
 */
public record SearchField(String name, float boost, Analyzer analyzer) {
  /** A field with no boost. */
  public SearchField(String name, Analyzer analyzer) {
    this(name, 1, analyzer);
  }
}
