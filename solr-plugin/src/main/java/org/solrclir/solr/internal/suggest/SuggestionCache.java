package org.solrclir.solr.internal.suggest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.apache.lucene.search.Query;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.solr.internal.shards.IndexVersion;

/** One core's recent answers, which are dropped when its index or its dictionary changes. */
final class SuggestionCache {
  private static final int MAX_CHARACTERS = 2 << 20;

  /**
   * What an answer depends on in a request.
   *
   * @param filters as they were parsed, since one text may mean other documents at another time
   */
  record Key(String params, List<Query> filters) {}

  private record Generation(
      IndexVersion index, Lexicon lexicon, Cache<Key, List<Suggestion>> answers) {}

  private Generation current;

  /** The answers for this index and lexicon. */
  synchronized Cache<Key, List<Suggestion>> of(IndexVersion index, Lexicon lexicon) {
    if (current == null || !current.index.equals(index) || current.lexicon != lexicon) {
      current =
          new Generation(
              index,
              lexicon,
              Caffeine.newBuilder()
                  .executor(Runnable::run)
                  .maximumWeight(MAX_CHARACTERS)
                  .weigher(
                      (Key key, List<Suggestion> answer) ->
                          key.params.length() + answer.toString().length())
                  .build());
    }
    return current.answers;
  }
}
