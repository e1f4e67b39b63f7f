package org.solrclir.query;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.query.Clauses;
import org.solrclir.model.Translation;

/**
 * Builds Lucene's own queries from a translation, so that BM25 scores them and highlighters
 * understand them. It is safe to share between threads.
 */
public final class TranslationQueryBuilder {
  private final Clauses clauses;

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
    clauses = new Clauses(reader, fields, fieldTie);
  }

  /**
   * The query that matches any of the words, with a bonus for the phrases. The lightest
   * translations are dropped if it would go over {@link IndexSearcher#getMaxClauseCount}.
   *
   * @throws IndexSearcher.TooManyClauses if it does so with one translation a word
   */
  public Query build(Translation translation) {
    List<Query> parts = new ArrayList<>();
    translation.segments().forEach(s -> clauses.word(translation, s, false).ifPresent(parts::add));
    translation.phrases().forEach(phrase -> clauses.bonus(phrase).ifPresent(parts::add));
    int leaves = parts.stream().mapToInt(ClauseBudget::leaves).sum();
    int limit = IndexSearcher.getMaxClauseCount();
    if (leaves > limit) {
      return build(
          ClauseBudget.prune(translation, (double) limit / leaves)
              .orElseThrow(IndexSearcher.TooManyClauses::new));
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    parts.forEach(part -> any.add(part, BooleanClause.Occur.SHOULD));
    return any.build();
  }
}
