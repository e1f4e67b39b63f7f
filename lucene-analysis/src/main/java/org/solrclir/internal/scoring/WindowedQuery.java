package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.function.IntSupplier;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/**
 * A query with the hits and scores of another, which it finds faster.
 *
 * <p>A translated query is a deep tree of sums and maxima over many terms. Lucene's scorers take it
 * a document at a time, through a heap at each level, and read the positions of every phrase. This
 * query takes a window of documents at a time, and in it one term at a time. The terms give each
 * document an upper bound of its score, and the tree is evaluated, phrases included, only for the
 * documents whose bound competes.
 *
 * <p>Any clause other than a BM25 term, a close phrase, a boolean or a dismax is read through its
 * own scorer. Explanations, matches and visitors see the plain query.
 */
public final class WindowedQuery extends Query {
  private final Query plain;
  private final IntSupplier topHits;

  /** A query that gives every hit its exact score. */
  public WindowedQuery(Query plain) {
    this(plain, () -> 0);
  }

  /**
   * A query that need not finish the scores of hits that nobody will see. A collector that counts
   * all hits gives scorers no threshold, so this is the only way to learn one.
   *
   * @param topHits is asked at the start of each search how many of the best hits are kept, or for
   *     0 if other hits' scores matter too. Any other hit gets some score below all of theirs.
   */
  public WindowedQuery(Query plain, IntSupplier topHits) {
    this.plain = plain;
    this.topHits = topHits;
  }

  /** What this query was given to ask for the number of top hits. */
  public IntSupplier topHits() {
    return topHits;
  }

  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    Query rewritten = plain.rewrite(searcher);
    return rewritten == plain ? this : new WindowedQuery(rewritten, topHits);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Plan plan = new PlanCompiler(searcher, mode.needsScores()).compile(plain, boost);
    if (!plan.hasTerms()) {
      return searcher.createWeight(plain, mode, boost);
    }
    return new WindowedWeight(
        this,
        plan,
        new LazyWeight(searcher, plain, mode, boost),
        mode == ScoreMode.COMPLETE ? new TopScores(topHits.getAsInt()) : new TopScores(0));
  }

  @Override
  public void visit(QueryVisitor visitor) {
    plain.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  @Override
  public String toString(String field) {
    return plain.toString(field);
  }

  @Override
  public boolean equals(Object other) {
    return sameClassAs(other) && plain.equals(((WindowedQuery) other).plain);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + plain.hashCode();
  }
}
