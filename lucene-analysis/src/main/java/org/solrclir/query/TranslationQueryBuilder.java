package org.solrclir.query;

import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.query.QueryAssembler;
import org.solrclir.model.Candidate;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/**
 * Builds Lucene's own queries from a translation, so that BM25 scores them and highlighters
 * understand them. It is safe to share between threads.
 */
public final class TranslationQueryBuilder {
  private final QueryAssembler assembler;

  /** A builder of queries over these fields of an index, in which a word's best field counts. */
  public TranslationQueryBuilder(IndexReader reader, List<SearchField> fields) {
    this(reader, fields, 0);
  }

  /**
   * A builder of queries in which a word's other fields count too.
   *
   * @param fieldTie how much they count, from 0 to 1, as edismax's {@code tie}
   */
  public TranslationQueryBuilder(IndexReader reader, List<SearchField> fields, float fieldTie) {
    this(new QueryAssembler(reader, fields, fieldTie, Candidate.DEFAULT_MIN_CONFIDENCE));
  }

  private TranslationQueryBuilder(QueryAssembler assembler) {
    this.assembler = assembler;
  }

  /**
   * This builder, with another least confidence for a candidate to make a document match. At 0,
   * every candidate does.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1
   */
  public TranslationQueryBuilder withMinConfidence(double least) {
    if (!(least >= 0 && least <= 1)) {
      throw new IllegalArgumentException("minConfidence must be from 0 to 1, not " + least);
    }
    return new TranslationQueryBuilder(assembler.withMinConfidence(least));
  }

  /**
   * The query that matches any of the words through a {@linkplain Candidate#matches confident}
   * translation. All the translations and the phrases add to the score. The lightest translations
   * are dropped if it would go over {@link IndexSearcher#getMaxClauseCount}.
   *
   * @throws IndexSearcher.TooManyClauses if it does so with one translation a word
   */
  public Query build(Translation translation) {
    return build(translation, Strategies.find(translation.strategy()).orElse(Strategies.WEIGHTED));
  }

  /**
   * The same, for a translation made by a strategy of your own, whose {@linkplain
   * Strategy#tieBreaker tie breaker} then applies.
   */
  public Query build(Translation translation, Strategy strategy) {
    return ClauseBudget.fit(
            translation,
            assembler.minConfidence(),
            IndexSearcher.getMaxClauseCount(),
            (kept, finish) -> finish.apply(assembler.anyWord(kept, strategy)),
            ClauseBudget::leaves)
        .orElseThrow(IndexSearcher.TooManyClauses::new);
  }
}
