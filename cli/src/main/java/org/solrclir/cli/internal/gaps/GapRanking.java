package org.solrclir.cli.internal.gaps;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.solrclir.cli.internal.Progress;
import org.solrclir.internal.formats.QueryFiles.Query;
import org.solrclir.internal.formats.TermTable;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.text.InputException;

/** Ranks the gaps of many queries by the searches that they spoil. */
public final class GapRanking {
  /** How many searches that find something weigh as much as one that finds nothing. */
  private static final int NO_HITS_WEIGHT = 3;

  private final GapFinder finder;
  private final Map<String, Gap> gaps = new LinkedHashMap<>();
  private long searches;
  private long untranslated;
  private long spoiled;
  private long spoiledWithoutHits;
  private long unasked;
  private long refused;
  private String firstRefusal;

  /** A word, in the spelling and with the example of its commonest query. */
  private record Gap(String text, String example, long searches, long weight) {
    Gap plus(Gap other) {
      return new Gap(text, example, searches + other.searches, weight + other.weight);
    }
  }

  private GapRanking(GapFinder finder) {
    this.finder = finder;
  }

  /**
   * Asks for the first {@code limit} queries that need a translation.
   *
   * @param queries the commonest first
   */
  public static GapRanking of(List<Query> queries, int limit, GapFinder finder, PrintWriter err)
      throws IOException {
    finder.checkCollection();
    GapRanking ranking = new GapRanking(finder);
    List<Query> foreign =
        queries.stream().filter(query -> finder.needsTranslation(query.text())).toList();
    List<Query> asked = foreign.subList(0, Math.min(limit, foreign.size()));
    ranking.searches = searches(queries);
    ranking.untranslated = ranking.searches - searches(foreign);
    ranking.unasked = searches(foreign) - searches(asked);
    Progress progress = new Progress(err, "Queries", asked.size());
    for (Query query : asked) {
      ranking.add(query);
      progress.advance(1);
    }
    return ranking;
  }

  private static long searches(List<Query> queries) {
    return queries.stream().mapToLong(Query::searches).sum();
  }

  private void add(Query query) throws IOException {
    GapFinder.Finding finding;
    try {
      finding = finder.find(query.text());
    } catch (InputException e) {
      // The fault is the query's only if the collection still answers others.
      finder.checkCollection();
      firstRefusal = refused == 0 ? e.getMessage().lines().findFirst().orElse("") : firstRefusal;
      refused += query.searches();
      return;
    }
    long weight = query.searches() * (finding.hasHits() ? 1 : NO_HITS_WEIGHT);
    Set<String> seen = new HashSet<>();
    for (String word : finding.gaps()) {
      String folded = CompiledLexicon.bundled().folding().fold(word);
      if (seen.add(folded)) {
        gaps.merge(folded, new Gap(word, query.text(), query.searches(), weight), Gap::plus);
      }
    }
    if (!seen.isEmpty()) {
      spoiled += query.searches();
      spoiledWithoutHits += finding.hasHits() ? 0 : query.searches();
    }
  }

  /** The worst gaps, the worst first. */
  public TermTable table(int top) {
    return new TermTable(
        finder.from(),
        "searches",
        gaps.values().stream()
            .sorted(Comparator.comparingLong(Gap::weight).reversed())
            .limit(top)
            .map(gap -> new TermTable.Term(gap.text(), gap.example(), gap.searches()))
            .toList());
  }

  /** Says how many searches are spoiled, and which were not looked at. */
  public void summarise(PrintWriter err) {
    err.printf(
        Locale.ROOT,
        "Gaps: %,d, in %,d of %,d searches; %,d of those find nothing.%n",
        gaps.size(),
        spoiled,
        searches,
        spoiledWithoutHits);
    if (untranslated > 0) {
      err.printf(Locale.ROOT, "Searches with nothing to translate: %,d%n", untranslated);
    }
    if (unasked > 0) {
      err.printf(Locale.ROOT, "Searches for rarer queries, beyond --queries: %,d%n", unasked);
    }
    if (refused > 0) {
      err.printf(Locale.ROOT, "Searches that Solr refuses: %,d (%s)%n", refused, firstRefusal);
    }
  }
}
