package org.solrclir.solr.internal.shards;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.corpus.Corpus;

/**
 * One call to a {@link Corpus}, in a form that can be put to every shard. A further call needs one
 * record that implements this, a line in {@link #READERS}, and a line in {@link ShardedCorpus}.
 *
 * <p>Whatever reads JSON here throws {@link IllegalArgumentException} for anything that a node of
 * ours would not have sent.
 *
 * @param <A> the answer
 */
public interface Question<A> {
  /** Reads what {@link #toJson} wrote, for each {@link #kind}. */
  Map<String, Function<JsonNode, Question<?>>> READERS =
      Map.of(
          CountQuestion.KIND,
          CountQuestion::of,
          DocumentQuestion.KIND,
          DocumentQuestion::of,
          PairQuestion.KIND,
          PairQuestion::of,
          MatchQuestion.KIND,
          MatchQuestion::of,
          TripleQuestion.KIND,
          TripleQuestion::of,
          SightingQuestion.KIND,
          SightingQuestion::of,
          SpellingQuestion.KIND,
          SpellingQuestion::of,
          BatchQuestion.KIND,
          BatchQuestion::of);

  String kind();

  /** The question as maps, lists, texts and numbers. */
  Object toJson();

  /** One shard's answer, as maps, lists, texts and numbers. */
  Object answer(Corpus shard, SolrIndexSearcher searcher) throws IOException;

  /** What the shards' answers add up to. There may be none. */
  A sum(List<JsonNode> answers);
}
