package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;

/**
 * Counts a query's hits with bounded work. The first {@link #EXACT} are counted one by one. The
 * rest of the index is cut into stripes, whose hits are estimated from the first few of each.
 */
final class HitCounter {
  static final int EXACT = 1000;
  private static final int STRIPES = 16;
  private static final int SAMPLE = 32;

  private HitCounter() {}

  /** The number of hits among the live documents: 0 only if there is none. */
  static long count(IndexSearcher searcher, Query query) throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    int stripe = searcher.getIndexReader().maxDoc() / STRIPES + 1;
    long count = 0;
    for (LeafReaderContext segment : searcher.getIndexReader().leaves()) {
      Scorer scorer = weight.scorer(segment);
      if (scorer != null) {
        count = add(count, scorer.iterator(), segment.reader(), stripe);
      }
    }
    return count;
  }

  private static long add(long before, DocIdSetIterator hits, LeafReader segment, int stripe)
      throws IOException {
    Bits live = segment.getLiveDocs();
    long count = before;
    int doc = hits.nextDoc();
    while (doc != DocIdSetIterator.NO_MORE_DOCS) {
      int start = doc;
      int end = (int) Math.min(segment.maxDoc(), (long) start + stripe);
      long most = Math.max(0, EXACT - count) + SAMPLE;
      int seen = 0;
      for (; doc < end && seen < most; doc = hits.nextDoc()) {
        seen += live == null || live.get(doc) ? 1 : 0;
      }
      if (doc < end) {
        count += (long) seen * (end - start) / (doc - start);
        doc = hits.advance(end);
      } else {
        count += seen;
      }
    }
    return count;
  }
}
