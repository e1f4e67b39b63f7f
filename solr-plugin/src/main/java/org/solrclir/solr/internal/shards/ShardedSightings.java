package org.solrclir.solr.internal.shards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.solr.internal.dictionary.LearnedPair;
import org.solrclir.solr.internal.dictionary.SupportCheck;

/** The sightings of learned pairs in all the shards that a request searches. */
public record ShardedSightings(Shards shards) implements SupportCheck.Index {
  @Override
  public List<Sighted> sightings(List<LearnedPair> pairs) {
    List<Sighted> all = new ArrayList<>();
    for (int from = 0; from < pairs.size(); from += SightingQuestion.MAX_PAIRS) {
      int to = Math.min(pairs.size(), from + SightingQuestion.MAX_PAIRS);
      shards.askIfKnown(new SightingQuestion(pairs.subList(from, to))).ifPresent(all::addAll);
    }
    // A shard that did not answer may have them.
    return shards.missing() == 0 && all.size() == pairs.size()
        ? all
        : Collections.nCopies(pairs.size(), Sighted.REPEATEDLY);
  }
}
