package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Reads the field whose terms are the documents' dependency triples. What the terms mean is the
 * business of the {@code triples} package.
 */
public final class TripleField {
  /** The field's name. It must be indexed with frequencies, and not be tokenized. */
  public static final String NAME = "clir_triples";

  /** Ends a key that stands for the commonest terms that begin with the rest of it. */
  public static final String WILDCARD = "\t*";

  /** The most terms that a wildcard stands for. */
  public static final int MAX_LISTED = 128;

  /** The most keys in one call. */
  public static final int MAX_KEYS = 60_000;

  /** The most keys with a wildcard in one call. */
  public static final int MAX_WILDCARDS = 256;

  /** A wildcard looks at so many terms, however large the index is. */
  private static final int MAX_SCANNED = 20_000;

  private static final ReaderCache<String, Map<String, Long>> LISTINGS =
      new ReaderCache<>(16 << 20, listing -> 128 * listing.size());

  private final IndexReader reader;
  private final TermCounter counter;

  TripleField(IndexReader reader, TermCounter counter) {
    this.reader = reader;
    this.counter = counter;
  }

  /** See {@link Corpus#countTriples}. */
  Map<String, Long> count(List<String> keys) throws IOException {
    if (keys.size() > MAX_KEYS
        || keys.stream().filter(key -> key.endsWith(WILDCARD)).count() > MAX_WILDCARDS) {
      throw new IllegalArgumentException(
          "the limit is " + MAX_KEYS + " triples, " + MAX_WILDCARDS + " with a wildcard");
    }
    Map<String, Long> counts = new HashMap<>();
    for (String key : keys) {
      if (key.endsWith(WILDCARD)) {
        BytesRef prefix = new BytesRef(key.substring(0, key.length() - 1));
        counts.putAll(LISTINGS.get(reader.getReaderCacheHelper(), key, () -> list(prefix)));
      } else {
        counts.put(key, count(key));
      }
    }
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  private long count(String term) throws IOException {
    return counter.count(new Term(NAME, term)).occurrences();
  }

  private Map<String, Long> list(BytesRef prefix) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, NAME);
    TermsEnum cursor = terms == null ? TermsEnum.EMPTY : terms.iterator();
    BytesRef term = cursor.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : cursor.term();
    Map<String, Long> found = new HashMap<>();
    while (term != null && StringHelper.startsWith(term, prefix) && found.size() < MAX_SCANNED) {
      found.put(term.utf8ToString(), cursor.totalTermFreq());
      term = cursor.next();
    }
    Map<String, Long> live = new HashMap<>();
    for (String key : commonest(found)) {
      live.put(key, reader.hasDeletions() ? count(key) : found.get(key));
    }
    return live;
  }

  /** The keys with the highest counts, up to {@link #MAX_LISTED}, the same on every node. */
  public static List<String> commonest(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_LISTED)
        .map(Map.Entry::getKey)
        .toList();
  }
}
