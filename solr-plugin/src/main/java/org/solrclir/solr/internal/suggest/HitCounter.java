package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.Comparator;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/**
 * Counts a query's hits with bounded work. It reads the largest segments first, and once it has
 * seen enough documents and enough hits, takes the rest of the index to be like them.
 */
final class HitCounter {
  private static final int ENOUGH_DOCUMENTS = 10_000;
  private static final int ENOUGH_HITS = 100;
  private static final Comparator<LeafReaderContext> LARGEST_FIRST =
      Comparator.comparingInt(segment -> -segment.reader().maxDoc());

  private HitCounter() {}

  /** The number of hits among the live documents: 0 only if there is none. */
  static long count(IndexSearcher searcher, Query query) throws IOException {
    IndexReader index = searcher.getIndexReader();
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    long hits = 0;
    long read = 0;
    for (LeafReaderContext segment : index.leaves().stream().sorted(LARGEST_FIRST).toList()) {
      Scorer scorer = weight.scorer(segment);
      DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
      Bits live = segment.reader().getLiveDocs();
      for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
        if (hits >= ENOUGH_HITS && read + doc >= ENOUGH_DOCUMENTS) {
          return Math.min(index.numDocs(), hits * index.maxDoc() / (read + doc));
        }
        hits += live == null || live.get(doc) ? 1 : 0;
      }
      read += segment.reader().maxDoc();
    }
    return hits;
  }
}
