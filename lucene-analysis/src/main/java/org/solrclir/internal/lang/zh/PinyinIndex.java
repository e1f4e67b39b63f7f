package org.solrclir.internal.lang.zh;

import java.util.List;
import java.util.ArrayList;
import java.util.Map;
import java.util.HashMap;
import java.util.Arrays;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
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

  /** The terms, each followed by a space. */
  private final String terms;

  /** The hash of a term's pinyin above its offset in {@link #terms}, sorted. */
  private final long[] entries;

  private PinyinIndex(CompiledLexicon lexicon) {
    syllables = Syllables.of(lexicon);
    List<String> readable =
        lexicon.terms(Language.CHINESE).stream()
            .filter(term -> term.length() > 1 && term.length() <= LONGEST_TERM)
            .filter(term -> term.chars().noneMatch(c -> syllables.reading((char) c).isEmpty()))
            .toList();
    for (String term : readable) {
      if (lexicon.words().find(term).filter(WordList.Word::headword).isPresent()) {
        lexicon
            .lookUp(Annex.PINYIN, term)
            .map(Syllables::typed)
            .filter(listed -> !listed.equals(pinyin(term)))
            .ifPresent(listed -> irregular.put(term, listed));
      }
    }
    StringBuilder all = new StringBuilder();
    entries = new long[readable.size()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (long) pinyin(readable.get(i)).hashCode() << Integer.SIZE | all.length();
      all.append(readable.get(i)).append(' ');
    }
    Arrays.sort(entries);
    terms = all.toString();
  }

  static PinyinIndex of(CompiledLexicon lexicon) {
    return INDEXES.get(lexicon);
  }

  /** The terms that are typed with these letters. */
  List<String> terms(String letters) {
    int hash = letters.hashCode();
    int found = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
    List<String> spelled = new ArrayList<>();
    for (int i = found < 0 ? -found - 1 : found;
        i < entries.length && entries[i] >> Integer.SIZE == hash;
        i++) {
      int offset = (int) entries[i];
      String term = terms.substring(offset, terms.indexOf(' ', offset));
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
