package org.solrclir.internal.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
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
    T build(Translation translation) throws E;
  }

  private ClauseBudget() {}

  /**
   * Builds a query again and again, dropping the lightest translations until it is within a limit.
   *
   * @param leaves counts the leaves of what was built
   * @return empty if one translation for each word is still too many
   */
  public static <T, E extends Exception> Optional<T> fit(
      Translation translation, int limit, Builder<T, E> builder, ToIntFunction<T> leaves) throws E {
    Optional<Translation> kept = Optional.of(translation);
    while (kept.isPresent()) {
      double share;
      try {
        T built = builder.build(kept.get());
        int count = leaves.applyAsInt(built);
        if (count <= limit) {
          return Optional.of(built);
        }
        share = (double) limit / count;
      } catch (IndexSearcher.TooManyClauses e) {
        // Lucene gave up before the count was known, so half is tried next.
        share = 0.5;
      }
      kept = prune(kept.get(), share);
    }
    return Optional.empty();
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
   * The translation with only a share of its candidates and phrases. The phrases go first and then
   * the lightest candidates, but each word keeps its best.
   *
   * @return empty if nothing more can be dropped
   */
  public static Optional<Translation> prune(Translation translation, double share) {
    List<Segment> segments = translation.segments();
    record Spare(int segment, double weight) {}
    List<Spare> spares = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      List<Candidate> candidates = segments.get(i).candidates();
      for (Candidate candidate : candidates.subList(1, candidates.size())) {
        spares.add(new Spare(i, candidate.weight() * segments.get(i).importance()));
      }
    }
    int droppable = spares.size() + translation.phrases().size();
    if (droppable == 0) {
      return Optional.empty();
    }
    int dropped = (int) Math.ceil((segments.size() + droppable) * (1 - share));
    int kept = Math.max(0, droppable - Math.max(1, dropped));
    spares.sort(Comparator.comparingDouble(Spare::weight).reversed());
    int[] extra = new int[segments.size()];
    spares.stream().limit(kept).forEach(spare -> extra[spare.segment]++);
    List<Segment> lighter = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      List<Candidate> heaviest = segments.get(i).candidates().subList(0, 1 + extra[i]);
      lighter.add(segments.get(i).withCandidates(Candidate.normalize(heaviest)));
    }
    List<Phrase> phrases =
        translation.phrases().stream()
            .sorted(Comparator.comparingDouble(Phrase::weight).reversed())
            .limit(Math.max(0, kept - spares.size()))
            .toList();
    return Optional.of(translation.with(lighter, phrases));
  }
}
