package org.solrclir.internal.lang.zh;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.model.Language;

/** The lexicon's Chinese terms by their pinyin. It is built when a query first needs it. */
final class PinyinIndex {
  private static final int LONGEST_TERM = 6;

  private static final LoadingCache<CompiledLexicon, PinyinIndex> INDEXES =
      Caffeine.newBuilder().executor(Runnable::run).weakKeys().build(PinyinIndex::new);

  private final Syllables syllables;

  /** The words that are not read as their characters usually are, such as 银行. */
  private final Map<String, String> irregular = new HashMap<>();

  /** The hash of a term's pinyin above its ordinal in the lexicon, sorted. */
  private final long[] entries;

  private PinyinIndex(CompiledLexicon lexicon) {
    syllables = Syllables.of(lexicon);
    lexicon.forEach(
        Annex.PINYIN,
        (term, listed) -> {
          if (isReadable(term)
              && !Syllables.typed(listed).equals(pinyin(term))
              && lexicon.has(Language.CHINESE, term)
              && lexicon.words().find(term).filter(WordList.Word::headword).isPresent()) {
            irregular.put(term, Syllables.typed(listed));
          }
        });
    LongStream.Builder hashes = LongStream.builder();
    lexicon.forEachTerm(
        Language.CHINESE,
        (term, ordinal) -> {
          if (isReadable(term)) {
            hashes.add((long) pinyin(term).hashCode() << Integer.SIZE | ordinal);
          }
        });
    entries = hashes.build().sorted().toArray();
  }

  private boolean isReadable(String term) {
    return term.length() > 1 && term.length() <= LONGEST_TERM && syllables.canRead(term);
  }

  /** The lexicon's terms that are typed with these letters. */
  static List<String> terms(CompiledLexicon lexicon, String letters) {
    return INDEXES.get(lexicon).find(lexicon, letters);
  }

  /** The letters that are typed for a term, which need not be the lexicon's. */
  static String spelling(CompiledLexicon lexicon, String term) {
    return INDEXES.get(lexicon).pinyin(term);
  }

  /** The lexicon is passed in, since a cached value that held its weak key would never be freed. */
  private List<String> find(CompiledLexicon lexicon, String letters) {
    int hash = letters.hashCode();
    int found = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
    List<String> spelled = new ArrayList<>();
    for (int i = found < 0 ? -found - 1 : found;
        i < entries.length && entries[i] >> Integer.SIZE == hash;
        i++) {
      String term = lexicon.term(Language.CHINESE, (int) entries[i]);
      if (pinyin(term).equals(letters)) {
        spelled.add(term);
      }
    }
    return spelled;
  }

  /** A term's listed reading, or else that of its irregular pairs and its other characters. */
  private String pinyin(String term) {
    if (irregular.containsKey(term)) {
      return irregular.get(term);
    }
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < term.length(); ) {
      String pair = at + 1 < term.length() ? irregular.get(term.substring(at, at + 2)) : null;
      letters.append(pair == null ? syllables.reading(term.charAt(at)) : pair);
      at += pair == null ? 1 : 2;
    }
    return letters.toString();
  }
}
