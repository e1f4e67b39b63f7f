package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.en.English;
import org.solrclir.internal.lattice.Correction;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/** Reads letters as the Chinese words that they spell: erji, er ji, lanyaerji. */
public final class Pinyin {
  /** These bound the work for one query. */
  private static final int MAX_READINGS = 64;

  private static final int MAX_LETTERS = 40;
  private static final int MAX_SYLLABLES = 6;

  /** At most so many words are tried for a span, whose costs are this near the commonest one's. */
  private static final int MAX_WORDS = 4;

  private static final double MARGIN = 3.5;

  /** What a term costs that the word list lacks. Brands and products are mostly such terms. */
  private static final double UNCOUNTED = 14;

  /** Scales a word's cost down, so that several together still beat letters that find nothing. */
  private static final double COST_SHARE = 0.1;

  private static final int SHORTEST_WORD = 4;

  private final QueryText query;
  private final CompiledLexicon lexicon;
  private final Syllables syllables;

  private Pinyin(QueryText query) {
    this.query = query;
    lexicon = query.lexicon().compiled();
    syllables = Syllables.of(lexicon);
  }

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    Pinyin pinyin = new Pinyin(query);
    List<Reading> readings = new ArrayList<>();
    for (int start = 0;
        start < query.length() && readings.size() < MAX_READINGS;
        start = query.atomEnd(start)) {
      if (pinyin.isPinyin(start)) {
        readings.addAll(pinyin.isSyllable(start) ? pinyin.spaced(start) : pinyin.joined(start));
      }
    }
    readings.removeIf(
        guess -> earlier.stream().anyMatch(r -> r.overlap(guess) > 0 && r.hasUsersSense()));
    return readings;
  }

  /** A capital marks a name, except where a keyboard puts one: at the start of the query. */
  private boolean isPinyin(int start) {
    if (!query.isAlphanumeric(start)) {
      return false;
    }
    int end = query.atomEnd(start);
    String letters = letters(start, end);
    return letters.length() == end - start
        && letters.length() <= MAX_LETTERS
        && query
            .typed(start, end)
            .chars()
            .skip(start == 0 ? 1 : 0)
            .noneMatch(Character::isUpperCase)
        && syllables.spell(letters);
  }

  private boolean isSyllable(int start) {
    return syllables.isSyllable(letters(start, query.atomEnd(start)));
  }

  private String letters(int start, int end) {
    return PinyinSpelling.letters(query.folded(start, end));
  }

  /**
   * The words that start at a syllable which stands alone, unless all their syllables are English.
   */
  private List<Reading> spaced(int start) {
    List<Reading> readings = new ArrayList<>();
    int end = query.atomEnd(start);
    List<String> typed = new ArrayList<>(List.of(query.folded(start, end)));
    StringBuilder letters = new StringBuilder(letters(start, end));
    while (typed.size() < MAX_SYLLABLES
        && " '’".indexOf(query.codePointAt(end)) >= 0
        && isPinyin(end + 1)
        && isSyllable(end + 1)) {
      int next = end + 1;
      end = query.atomEnd(next);
      typed.add(query.folded(next, end));
      letters.append(letters(next, end));
      if (!typed.stream().allMatch(word -> English.isCommonWord(word, lexicon))
          && !query.lexicon().has(Language.ENGLISH, query.folded(start, end))) {
        readings.addAll(words(start, end, letters.toString(), List.copyOf(typed)));
      }
    }
    return readings;
  }

  /** The words of a run of syllables: itself, and those into which it can be cut. */
  private List<Reading> joined(int start) {
    int end = query.atomEnd(start);
    String letters = letters(start, end);
    if (isEnglish(query.folded(start, end))) {
      return List.of();
    }
    List<String> typed = List.of(query.folded(start, end));
    List<Reading> readings = new ArrayList<>();
    BitSet reached = new BitSet();
    reached.set(start);
    for (int from = start; from >= 0; from = reached.nextSetBit(from + 1)) {
      for (int to = from + SHORTEST_WORD; to <= end; to++) {
        String part = letters.substring(from - start, to - start);
        if (!syllables.isSyllable(part) && syllables.spell(letters.substring(to - start))) {
          List<Reading> words = words(from, to, part, typed);
          readings.addAll(words);
          reached.set(to, reached.get(to) || !words.isEmpty());
        }
      }
    }
    return reached.get(end) ? readings : List.of();
  }

  /** The dictionary also lists pinyin, such as "doufu", under the very word that it spells. */
  private boolean isEnglish(String word) {
    List<Sense> senses = query.lookup().senses(Language.ENGLISH, word);
    return English.isCommonWord(word, lexicon)
        || !senses.isEmpty()
            && senses.stream().noneMatch(sense -> syllables.reading(sense.text()).equals(word));
  }

  private List<Reading> words(int start, int end, String letters, List<String> typed) {
    List<String> terms =
        PinyinIndex.terms(lexicon, letters).stream()
            .sorted(Comparator.comparingDouble(this::cost))
            .limit(MAX_WORDS)
            .toList();
    List<Reading> readings = new ArrayList<>();
    for (String term : terms) {
      double rarer = cost(term) - cost(terms.get(0));
      if (rarer <= MARGIN && !Chinese.weights(query).isFunctionWord(term)) {
        new Correction(term, List.of(typed))
            .reading(query, start, end, query.cost().plus(COST_SHARE * cost(term) + rarer))
            .ifPresent(readings::add);
      }
    }
    return readings;
  }

  private double cost(String term) {
    return lexicon.words().find(term).map(WordList.Word::cost).orElse(UNCOUNTED);
  }
}
