package org.solrclir.solr.internal.hits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.solrclir.document.TextTranslator;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Remembers another translator's recent answers, up to a size in bytes. */
public final class CachingTranslator implements TextTranslator {
  /** A generous guess at the size of a piece with its text, or of an empty entry. */
  private static final int BYTES_PER_PART = 96;

  private final TextTranslator translator;
  private final Cache<Key, List<Piece>> answers;

  private record Key(String text, Language to, Region region) {}

  public CachingTranslator(TextTranslator translator, long maxBytes) {
    this.translator = translator;
    answers =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(maxBytes)
            .weigher(CachingTranslator::bytes)
            .build();
  }

  @Override
  public List<Piece> translate(String text, Language to, Region region) {
    // Not computed inside the cache, where a slow service would hold up other keys.
    Key key = new Key(text, to, region);
    List<Piece> pieces = answers.getIfPresent(key);
    if (pieces == null) {
      pieces = List.copyOf(translator.translate(text, to, region));
      answers.put(key, pieces);
    }
    return pieces;
  }

  private static int bytes(Key key, List<Piece> pieces) {
    int chars = key.text().length() + pieces.stream().mapToInt(p -> p.text().length()).sum();
    return Character.BYTES * chars + BYTES_PER_PART * (pieces.size() + 2);
  }
}
