package org.solrclir.internal.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.solrclir.model.Candidate;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/** Keeps a query within Lucene's limit on clauses, which counts every nested leaf. */
public final class ClauseBudget {
  /** Builds a query, or the parts of one, from a translation. */
  @FunctionalInterface
  public interface Builder<T, E extends Exception> {
    /**
     * Builds it.
     *
     * @param finish makes the query to search from a {@link QueryAssembler}'s clauses
     */
    T build(Translation translation, UnaryOperator<Query> finish) throws E;
  }

  private ClauseBudget() {}

  /**
   * Builds a query again and again, dropping the lightest translations until it is within a limit.
   * As a last resort it is built from its matching side alone, which needs no filter.
   *
   * @param leaves counts the leaves of what was built
   * @return empty if one translation for each word is still too many
   */
  public static <T, E extends Exception> Optional<T> fit(
      Translation translation,
      double minConfidence,
      int limit,
      Builder<T, E> builder,
      ToIntFunction<T> leaves)
      throws E {
    Translation kept = translation;
    boolean lastResort = false;
    while (true) {
      double share;
      try {
        T built = builder.build(kept, lastResort ? MatchFilter::matching : MatchFilter::apply);
        int count = leaves.applyAsInt(built);
        if (count <= limit) {
          return Optional.of(built);
        }
        share = (double) limit / count;
      } catch (IndexSearcher.TooManyClauses e) {
        // Lucene gave up before the count was known, so half is tried next.
        share = 0.5;
      }
      if (lastResort) {
        return Optional.empty();
      }
      Optional<Translation> lighter = prune(kept, minConfidence, share);
      lastResort = lighter.isEmpty();
      kept = lighter.orElse(kept);
    }
  }

  /** The most leaves that the query can have once it is rewritten. */
  public static int leaves(Query query) {
    int[] count = {0};
    query.visit(
        new QueryVisitor() {
          @Override
          public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
            return this;
          }

          @Override
          public void visitLeaf(Query leaf) {
            count[0]++;
          }

          @Override
          public void consumeTerms(Query leaf, Term... terms) {
            count[0]++;
          }

          @Override
          public void consumeTermsMatching(
              Query leaf, String field, Supplier<ByteRunAutomaton> automaton) {
            count[0] += leaf instanceof FuzzyQuery ? FuzzyQuery.defaultMaxExpansions : 1;
          }
        });
    return count[0];
  }

  /**
   * The translation with only a share of its candidates and phrases. The phrases go first, then the
   * candidates that only rank, then the others, the lightest first. Each word keeps its best.
   *
   * @return empty if nothing more can be dropped
   */
  public static Optional<Translation> prune(
      Translation translation, double minConfidence, double share) {
    List<Segment> segments = translation.segments();
    record Spare(int segment, boolean matches, double weight) {}
    List<List<Candidate>> bestFirst = new ArrayList<>();
    List<Spare> spares = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      List<Candidate> candidates =
          segments.get(i).candidates().stream()
              .sorted(Comparator.comparing(candidate -> !candidate.matches(minConfidence)))
              .toList();
      bestFirst.add(candidates);
      for (Candidate candidate : candidates.subList(1, candidates.size())) {
        double weight = candidate.weight() * segments.get(i).importance();
        spares.add(new Spare(i, candidate.matches(minConfidence), weight));
      }
    }
    int droppable = spares.size() + translation.phrases().size();
    if (droppable == 0) {
      return Optional.empty();
    }
    int dropped = (int) Math.ceil((segments.size() + droppable) * (1 - share));
    int kept = Math.max(0, droppable - Math.max(1, dropped));
    spares.sort(Comparator.comparing(Spare::matches).thenComparingDouble(Spare::weight).reversed());
    int[] extra = new int[segments.size()];
    spares.stream().limit(kept).forEach(spare -> extra[spare.segment]++);
    List<Segment> lighter = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      List<Candidate> best = bestFirst.get(i).subList(0, 1 + extra[i]);
      lighter.add(segments.get(i).withCandidates(Candidate.normalize(best)));
    }
    List<Phrase> phrases =
        translation.phrases().stream()
            .sorted(Comparator.comparingDouble(Phrase::weight).reversed())
            .limit(Math.max(0, kept - spares.size()))
            .toList();
    return Optional.of(translation.with(lighter, phrases));
  }
}
