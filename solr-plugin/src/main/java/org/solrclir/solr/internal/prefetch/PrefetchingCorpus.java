package org.solrclir.solr.internal.prefetch;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.solrclir.corpus.Associations;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;

/**
 * A remote corpus for one translation, which fills each round trip with the questions that are
 * likely to come next. It finds them by dry runs of the translation on guessed counts.
 *
 * <p>The first trip has the counts that decoding and expansion ask for, and the search for names.
 * If the real counts then lead to other words, the counts that those need go with the pairs, in the
 * second. The translation itself gets only real answers, so a wrong guess costs a trip and changes
 * no result.
 */
public final class PrefetchingCorpus implements Corpus {
  /** The dry runs of a longer query would take more time than the round trips that they save. */
  private static final int MAX_QUERY_LENGTH = 256;

  /** A query this short may be one word, which has no second trip to make up for a wrong guess. */
  private static final int MAX_WORD_LENGTH = 4;

  /** Only the search for the spellings of a name goes on after so many trips. */
  private static final int PLANNED_TRIPS = 2;

  private final RemoteCorpus remote;
  private final DryRun dryRun;
  private final LastTotals lastTotals;
  private final BooleanSupplier hasTime;
  private final Fetched fetched = new Fetched();
  private int trips;

  /**
   * The corpus for the translation that the dry run imitates.
   *
   * @param hasTime whether there is time to ask for more than is needed now
   */
  public PrefetchingCorpus(
      RemoteCorpus remote, DryRun dryRun, LastTotals lastTotals, BooleanSupplier hasTime) {
    this.remote = remote;
    this.dryRun = dryRun;
    this.lastTotals = lastTotals;
    this.hasTime = hasTime;
  }

  @Override
  public String form(String expression) {
    return remote.form(expression);
  }

  @Override
  public Counts count(Collection<String> expressions) throws IOException {
    List<String> needed = fetched.uncounted(expressions);
    if (!needed.isEmpty() || fetched.totals().isEmpty()) {
      fetch(needed, List.of());
    }
    Counts totals = fetched.totals().orElseThrow();
    return totals.with(fetched.frequencies(expressions));
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    if (fetched.totals().isEmpty()) {
      fetch(List.of(), patterns);
    }
    Optional<List<Matches>> known = fetched.matches(patterns);
    if (known.isEmpty()) {
      fetched.putMatches(patterns, remote.match(patterns));
    }
    return fetched.matches(patterns).orElseThrow();
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) throws IOException {
    return fetched.hasPairs(expressions, window)
        ? fetched.pairs(expressions)
        : remote.countPairs(expressions, window);
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) throws IOException {
    return remote.countDocuments(expressions);
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return remote.countTriples(keys);
  }

  /** Makes one round trip, for what is needed now and what the dry runs ask for. */
  private void fetch(List<String> needed, List<WordPattern> neededPatterns) throws IOException {
    Set<String> expressions = new LinkedHashSet<>(needed);
    List<WordPattern> patterns = neededPatterns;
    Set<String> paired = new LinkedHashSet<>();
    Counts totals = fetched.totals().orElseGet(lastTotals::get);
    for (boolean present : guesses()) {
      GuessingCorpus guess = new GuessingCorpus(remote, fetched, totals, present);
      dryRun.run(guess, trips > 0);
      expressions.addAll(guess.uncounted());
      patterns = patterns.isEmpty() ? guess.unmatched() : patterns;
      paired.addAll(guess.paired());
    }
    if (!paired.isEmpty()) {
      // Any of them may turn out to be among its word's heaviest translations that the index has.
      paired.addAll(expressions);
    }
    if (expressions.size() <= RemoteCorpus.MAX_EXPRESSIONS) {
      send(List.copyOf(expressions), patterns, List.copyOf(paired));
    } else {
      fetched.putCounts(needed, remote.count(needed));
    }
    trips++;
    lastTotals.set(fetched.totals().orElseThrow());
  }

  /** For each dry run before the next trip, whether it takes uncounted expressions to occur. */
  private List<Boolean> guesses() {
    int length = dryRun.query().length();
    if (trips >= PLANNED_TRIPS || length > MAX_QUERY_LENGTH || !hasTime.getAsBoolean()) {
      return List.of();
    }
    return trips == 0 && length <= MAX_WORD_LENGTH ? List.of(true, false) : List.of(trips == 0);
  }

  private void send(List<String> expressions, List<WordPattern> patterns, List<String> paired)
      throws IOException {
    int window = Associations.SENTENCE;
    if (!patterns.isEmpty()) {
      RemoteCorpus.Answers<List<Matches>> answers = remote.countAndMatch(expressions, patterns);
      fetched.putCounts(expressions, answers.counts());
      answers.extra().ifPresent(matches -> fetched.putMatches(patterns, matches));
    } else if (!paired.isEmpty() && paired.size() <= PairCounts.MAX_EXPRESSIONS) {
      RemoteCorpus.Answers<PairCounts> answers = remote.countAndPair(expressions, paired, window);
      fetched.putCounts(expressions, answers.counts());
      answers.extra().ifPresent(pairs -> fetched.putPairs(paired, window, pairs));
    } else {
      fetched.putCounts(expressions, remote.count(expressions));
    }
  }
}
