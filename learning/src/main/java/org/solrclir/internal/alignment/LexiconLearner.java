package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.alignment.Repeats.Repeat;
import org.solrclir.internal.alignment.TermPairs.Term;
import org.solrclir.internal.alignment.Wording.Word;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.lexicon.LexiconRow;

/**
 * Learns weighted lexicon rows from translated sentences. It finds the {@linkplain TermPairs terms
 * of several words}, and then {@linkplain WordAligner aligns} the other words, starting from what
 * the bundled lexicon knows. It is not safe to share between threads.
 */
public final class LexiconLearner {
  /** A pair with more words than this on a side is passed over: it aligns poorly, and slowly. */
  public static final int MAX_WORDS = 120;

  /** The limit on Chinese words times English words, summed over the pairs; it bounds memory. */
  static final int MAX_WORD_PAIRS = 40_000_000;

  private static final double DIAGONAL_PULL = 1.5;

  /** A pair that the lexicon has counts as if it had been seen so many times before. */
  private static final double KNOWN_COUNT = 1;

  /** One sentence can confirm a pair that the lexicon has, but a new one takes more. */
  private static final double LEAST_KNOWN_COUNT = 0.5;

  private static final double LEAST_NEW_COUNT = 1.2;
  private static final double LEAST_WEIGHT = 0.04;

  private final Bitext bitext = new Bitext();
  private final Set<SentencePair> seen = new HashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private long wordPairs;

  /** A learner that has seen nothing yet. */
  public LexiconLearner() {}

  /**
   * Adds a pair, unless it is a repeat, untranslated, or longer than {@link #MAX_WORDS}.
   *
   * @return whether it will be learned from
   * @throws IllegalArgumentException beyond {@link #MAX_WORD_PAIRS}
   */
  public boolean add(SentencePair pair) {
    if (!Characters.hasHan(pair.chinese()) || seen.contains(pair)) {
      return false;
    }
    Line line = bitext.cut(pair);
    int chinese = line.chinese().size();
    int english = line.english().size();
    if (english == 0 || Math.max(chinese, english) > MAX_WORDS) {
      return false;
    }
    wordPairs += chinese * english;
    if (wordPairs > MAX_WORD_PAIRS) {
      throw new IllegalArgumentException(
          "too much text: the limit of "
              + MAX_WORD_PAIRS
              + " word pairs is reached after "
              + lines.size()
              + " sentence pairs; learn from it in parts");
    }
    seen.add(pair);
    return lines.add(line);
  }

  /** The rows, heaviest first. */
  public List<LexiconRow> learn() {
    List<Term> terms = TermPairs.find(lines, bitext);
    LearnedRows rows = new LearnedRows(lines);
    for (Term term : terms) {
      rows.add(
          term.chinese().wording().keys(),
          term.english().wording().keys(),
          term.together(),
          term.chinese().sentences(),
          Arrays.stream(term.sentences()).mapToObj(lines::get).toList());
    }
    Map<String, List<Line>> uses = new HashMap<>();
    for (Line line : lines) {
      line.chinese().words().stream()
          .filter(Word::content)
          .forEach(word -> uses.computeIfAbsent(word.key(), key -> new ArrayList<>()).add(line));
    }
    for (WordAligner.Link link : alignAround(terms)) {
      List<Line> all = uses.get(link.chinese());
      if (all != null
          && link.count() >= LEAST_WEIGHT * all.size()
          && (link.count() >= LEAST_NEW_COUNT || bitext.isKnown(link.chinese(), link.english()))) {
        List<Line> both = all.stream().filter(line -> has(line.english(), link.english())).toList();
        if (!both.isEmpty()) {
          rows.add(
              List.of(link.chinese()), List.of(link.english()), link.count(), all.size(), both);
        }
      }
    }
    return rows.heaviestFirst();
  }

  private static boolean has(Wording sentence, String key) {
    return sentence.words().stream().anyMatch(word -> word.content() && word.key().equals(key));
  }

  /** Aligns the words, except those that are only parts of a longer term. */
  private List<WordAligner.Link> alignAround(List<Term> terms) {
    Set<Repeats.Place> chinesePieces = new HashSet<>();
    Set<Repeats.Place> englishPieces = new HashSet<>();
    for (Term term : terms) {
      if (!isWordForWord(term)) {
        Set<Integer> sentences =
            Arrays.stream(term.sentences()).boxed().collect(Collectors.toSet());
        mark(term.chinese(), sentences, chinesePieces);
        mark(term.english(), sentences, englishPieces);
      }
    }
    WordAligner aligner = new WordAligner(DIAGONAL_PULL);
    for (int i = 0; i < lines.size(); i++) {
      aligner.add(
          rest(lines.get(i).chinese(), i, chinesePieces),
          rest(lines.get(i).english(), i, englishPieces));
    }
    return aligner.align(LEAST_KNOWN_COUNT, (c, e) -> bitext.isKnown(c, e) ? KNOWN_COUNT : 0);
  }

  private static boolean isWordForWord(Term term) {
    Wording chinese = term.chinese().wording();
    return chinese.size() == term.english().wording().size()
        && chinese.keys().stream().allMatch(key -> key.length() > 1);
  }

  private static void mark(Repeat run, Set<Integer> sentences, Set<Repeats.Place> pieces) {
    for (Repeats.Place place : run.places()) {
      for (int i = 0; i < run.wording().size() && sentences.contains(place.sentence()); i++) {
        pieces.add(new Repeats.Place(place.sentence(), place.start() + i));
      }
    }
  }

  private static List<String> rest(Wording words, int sentence, Set<Repeats.Place> pieces) {
    return IntStream.range(0, words.size())
        .filter(i -> !pieces.contains(new Repeats.Place(sentence, i)))
        .mapToObj(i -> words.get(i).key())
        .toList();
  }
}
