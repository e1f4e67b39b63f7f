package org.solrclir.solr.internal.dictionary;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.util.Hash;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.lexicon.LexiconRow;

/**
 * A pair that was learned while indexing, with what helps to find it in the index again.
 *
 * @param passage one place where it was seen
 * @param documents the {@linkplain #hash hashes} of some documents that had its English term
 */
public record LearnedPair(String chinese, String english, String passage, Set<Long> documents) {
  /** The most documents that are remembered. */
  public static final int MAX_DOCUMENTS = TermMemory.MAX_OCCURRENCES;

  static LearnedPair of(LexiconRow row, TermMemory memory) {
    return new LearnedPair(
        row.chinese(),
        row.english(),
        Sighted.passage(row),
        memory.occurrences().stream()
            .map(TermMemory.Occurrence::document)
            .collect(Collectors.toSet()));
  }

  LearnedPair withoutDocuments() {
    return new LearnedPair(chinese, english, passage, Set.of());
  }

  /** What the mined layer stores in place of a document's id. */
  static long hash(BytesRef id) {
    Hash.LongPair hash = new Hash.LongPair();
    Hash.murmurhash3_x64_128(id.bytes, id.offset, id.length, 0, hash);
    return hash.val1;
  }
}
