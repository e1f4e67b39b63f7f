package org.solrclir.solr.internal.shards;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Frequency;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;

/**
 * The documents of all the shards that a request searches. Each call is one round trip.
 *
 * @param local this core's documents, whose analyzers stand for those of all shards
 */
public record ShardedCorpus(Corpus local, Shards shards) implements RemoteCorpus {
  @Override
  public String form(String expression) {
    return local.form(expression);
  }

  @Override
  public Counts count(Collection<String> expressions) {
    List<String> all = List.copyOf(expressions);
    int now = Math.min(all.size(), CountQuestion.MAX_EXPRESSIONS);
    Counts counts = shards.ask(new CountQuestion(all.subList(0, now)));
    return now == all.size()
        ? counts
        : counts.plus(
            new Counts(Frequency.ZERO, 0, count(all.subList(now, all.size())).frequencies()));
  }

  @Override
  public Answers<List<Matches>> countAndMatch(
      List<String> expressions, List<WordPattern> patterns) {
    return shards.ask(new CountQuestion(expressions), new MatchQuestion(patterns));
  }

  @Override
  public Answers<PairCounts> countAndPair(
      List<String> expressions, List<String> paired, int window) {
    return shards.ask(new CountQuestion(expressions), new PairQuestion(paired, window));
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) {
    return shards
        .askIfKnown(new DocumentQuestion(expressions))
        .orElseGet(() -> sumOverFields(expressions));
  }

  /** What release 0.1.0 can count: a document that has a text in two fields counts twice. */
  private List<Long> sumOverFields(List<String> expressions) {
    Map<String, Frequency> counts = count(expressions).frequencies();
    return expressions.stream()
        .map(text -> counts.getOrDefault(text, Frequency.ZERO).documents())
        .toList();
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) {
    return shards.ask(new PairQuestion(expressions, window));
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) {
    return shards.ask(new MatchQuestion(patterns));
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) {
    return shards.ask(new TripleQuestion(keys));
  }
}
