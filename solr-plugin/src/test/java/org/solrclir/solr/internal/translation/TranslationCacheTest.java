package org.solrclir.solr.internal.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.QueryKey;
import org.solrclir.translate.Translator;

class TranslationCacheTest {
  @Test
  void theCacheIsBoundedAndDropsAnOldLexiconsEntries() throws IOException {
    TranslationCache cache = new TranslationCache();
    Lexicon lexicon = Lexicon.bundled();
    Translation translation = new Translator(lexicon).translate("银行", Statistics.none());
    TranslationCache.Key key = null;
    for (int i = 0; i < 50_000; i++) {
      key =
          TranslationCache.Key.of(
              new QueryKey("q" + i, "", Map.of(), Map.of()), lexicon, List.of());
      cache.get(key);
      cache.put(key, new TranslationCache.Entry(translation, Set.of()));
    }
    assertTrue(cache.size() > 1000 && cache.size() < 25_000, "entries: " + cache.size());
    Lexicon changed = lexicon.with(List.of(new LexiconRow("银行", "vault", 1)));
    assertNotEquals(lexicon, changed);
    assertTrue(cache.get(TranslationCache.Key.of(key.query(), changed, List.of())).isEmpty());
    assertTrue(cache.size() > 1000, "another collection's lexicon leaves the entries alone");
    cache.drop(lexicon);
    cache.put(key, new TranslationCache.Entry(translation, Set.of()));
    assertEquals(0, cache.size());
  }
}
