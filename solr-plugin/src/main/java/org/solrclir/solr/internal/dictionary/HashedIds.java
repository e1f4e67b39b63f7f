package org.solrclir.solr.internal.dictionary;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.schema.IndexSchema;

/**
 * Finds documents by the hashes of their ids, which is all that the mined layer keeps of them. It
 * reads every id of a segment, so the results are cached by segment.
 */
final class HashedIds {
  private record Key(IndexReader.CacheKey segment, Set<Long> hashes) {}

  private static final Cache<Key, List<BytesRef>> FOUND =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(10_000).build();

  private HashedIds() {}

  /** The query for these documents and those nested in them. */
  static Query query(IndexReader index, IndexSchema schema, Set<Long> hashes) throws IOException {
    if (schema.getUniqueKeyField() == null) {
      return new MatchNoDocsQuery();
    }
    String field = schema.getUniqueKeyField().getName();
    Set<BytesRef> ids = new HashSet<>();
    for (LeafReaderContext segment : index.leaves()) {
      ids.addAll(cached(segment.reader(), field, hashes));
    }
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    for (BytesRef id : ids) {
      any.add(new TermQuery(new Term(field, id)), Occur.SHOULD);
      any.add(new TermQuery(new Term(IndexSchema.ROOT_FIELD_NAME, id)), Occur.SHOULD);
    }
    return any.build();
  }

  private static List<BytesRef> cached(LeafReader segment, String field, Set<Long> hashes)
      throws IOException {
    if (segment.getCoreCacheHelper() == null) {
      return scan(segment, field, hashes);
    }
    Key key = new Key(segment.getCoreCacheHelper().getKey(), hashes);
    List<BytesRef> ids = FOUND.getIfPresent(key);
    if (ids == null) {
      ids = scan(segment, field, hashes);
      FOUND.put(key, ids);
    }
    return ids;
  }

  private static List<BytesRef> scan(LeafReader segment, String field, Set<Long> hashes)
      throws IOException {
    List<BytesRef> ids = new ArrayList<>();
    TermsEnum terms = Terms.getTerms(segment, field).iterator();
    for (BytesRef id = terms.next(); id != null; id = terms.next()) {
      if (hashes.contains(LearnedPair.hash(id))) {
        ids.add(BytesRef.deepCopyOf(id));
      }
    }
    return ids;
  }
}
