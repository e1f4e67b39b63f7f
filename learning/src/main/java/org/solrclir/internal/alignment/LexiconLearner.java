package org.solrclir.internal.alignment;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;

/**
 * Learns weighted lexicon rows from translated sentences. It {@linkplain WordModel learns which
 * words translate each other}, starting from the bundled lexicon, {@linkplain Alignment aligns}
 * each pair, and {@linkplain PhraseTable counts} its {@linkplain Phrases words, phrases and names}.
 * It is not safe to share between threads.
 */
public final class LexiconLearner {
  /** A pair with more words than this on a side is passed over: it aligns poorly, and slowly. */
  public static final int MAX_WORDS = 120;

  /** A longer side is taken to be over {@link #MAX_WORDS} without cutting it into words. */
  static final int MAX_CHARS = 100 * MAX_WORDS;

  /**
   * The limit on Chinese words times English words, summed over the pairs. It bounds memory, and a
   * larger corpus is sampled.
   */
  private static final int MAX_WORD_PAIRS = 40_000_000;

  /** The memory that a word takes, in word pairs. */
  private static final int WORD_COST = 8;

  private final boolean withPhrases;
  private final Bitext bitext = new Bitext();
  private final Sample<List<String>, Held> pairs = new Sample<>(MAX_WORD_PAIRS);

  /** A sentence pair, and how often it counts. */
  private static final class Held {
    final Line line;
    int times = 1;

    Held(Line line) {
      this.line = line;
    }
  }

  private LexiconLearner(boolean withPhrases) {
    this.withPhrases = withPhrases;
  }

  /** A learner for a translation memory. It also keeps phrases that translate word by word. */
  public static LexiconLearner forMemory() {
    return new LexiconLearner(true);
  }

  /** A learner for the documents that will be searched, where such phrases lower the scores. */
  public static LexiconLearner forIndex() {
    return new LexiconLearner(false);
  }

  /**
   * Adds a pair, unless it is a repeat, untranslated, or longer than {@link #MAX_WORDS}.
   *
   * @return false if it is one of those
   */
  public boolean add(SentencePair pair) {
    if (Math.max(pair.chinese().length(), pair.english().length()) > MAX_CHARS
        || !Characters.hasHan(pair.chinese())
        || pair.chinese().equals(pair.english())) {
      return false;
    }
    List<String> key = key(pair);
    Held held = pairs.items().get(key);
    if (held != null) {
      // A repeated sentence is boilerplate, but each use of a label says what its term means.
      held.times += Phrases.isLabel(held.line) ? 1 : 0;
      return false;
    }
    if (pairs.excludes(key)) {
      return true;
    }
    Line line = bitext.cut(pair);
    int chinese = line.chinese().size();
    int english = line.english().size();
    if (Math.min(chinese, english) == 0 || Math.max(chinese, english) > MAX_WORDS) {
      return false;
    }
    int wordPairs = line.chinese().aligned().length * line.english().aligned().length;
    pairs.add(key, new Held(line), wordPairs + WORD_COST * (chinese + english));
    return true;
  }

  private static List<String> key(SentencePair pair) {
    return List.of(pair.english(), pair.chinese(), pair.region().name());
  }

  /** The number of sentence pairs that it learns from. */
  public int size() {
    return pairs.items().size();
  }

  /** Whether those are a sample, because the corpus is over the limit. */
  public boolean isSampled() {
    return !pairs.isWhole();
  }

  /** The rows, heaviest first, weighed for queries in a language. */
  public List<LexiconRow> learn(Language queries) {
    Map<Line, Integer> times = new IdentityHashMap<>();
    pairs.items().values().forEach(held -> times.put(held.line, held.times));
    List<Line> lines = pairs.items().values().stream().map(held -> held.line).toList();
    LearnedRows rows = new LearnedRows(lines);
    new PhraseTable(lines, times::get, bitext, withPhrases).entries(queries).forEach(rows::add);
    return rows.heaviestFirst();
  }
}
