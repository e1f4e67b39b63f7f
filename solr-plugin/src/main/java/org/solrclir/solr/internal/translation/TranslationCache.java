package org.solrclir.solr.internal.translation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Candidate;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.solr.internal.shards.IndexVersion;

/**
 * One core's recent translations. An entry records the index versions that it was made from, and
 * holds no reader. The caller checks that those versions are still current.
 */
final class TranslationCache {
  private static final long MAX_BYTES = 16 << 20;

  /** A generous guess at the size of a candidate, a phrase or a piece of evidence. */
  private static final int BYTES_PER_PART = 160;

  /**
   * The query, and the lexicon and shards that it was translated with.
   *
   * @param replicas the URLs of all replicas of the shards; none for this core alone
   */
  record Key(QueryKey query, Lexicon lexicon, Set<String> replicas) {
    static Key of(QueryKey query, Lexicon lexicon, List<String> shards) {
      return new Key(
          query,
          lexicon,
          shards.stream().flatMap(s -> Stream.of(s.split("\\|"))).collect(Collectors.toSet()));
    }
  }

  record Entry(Translation translation, Set<IndexVersion> versions) {}

  private final Cache<Key, Entry> entries =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_BYTES)
          .weigher(TranslationCache::bytes)
          .build();

  private final Set<Lexicon> outdated =
      Collections.newSetFromMap(
          Caffeine.newBuilder()
              .executor(Runnable::run)
              .weakKeys()
              .<Lexicon, Boolean>build()
              .asMap());

  Optional<Entry> get(Key key) {
    return Optional.ofNullable(entries.getIfPresent(key));
  }

  void put(Key key, Entry entry) {
    entries.put(key, entry);
    // The dictionary may have changed while the query was translated.
    if (outdated.contains(key.lexicon())) {
      entries.invalidate(key);
    }
  }

  /** Drops an outdated lexicon's entries, which can never be hit and would keep it in memory. */
  void drop(Lexicon lexicon) {
    outdated.add(lexicon);
    entries.asMap().keySet().removeIf(key -> key.lexicon() == lexicon);
  }

  long size() {
    return entries.estimatedSize();
  }

  private static int bytes(Key key, Entry entry) {
    int parts =
        entry.translation().segments().stream()
            .flatMap(word -> Stream.concat(word.candidates().stream(), word.suggestions().stream()))
            .map(Candidate::evidence)
            .mapToInt(evidence -> 2 + evidence.support().size() + evidence.features().size())
            .sum();
    parts += entry.translation().phrases().size() + entry.versions().size() + key.replicas().size();
    return Character.BYTES * key.query().length() + BYTES_PER_PART * (parts + 4);
  }
}
