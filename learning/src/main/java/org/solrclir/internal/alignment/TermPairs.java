package org.solrclir.internal.alignment;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.alignment.Repeats.Place;
import org.solrclir.internal.alignment.Repeats.Repeat;

/**
 * Finds terms of several words on either side, which word alignment would tear apart: a product's
 * name that the tokenizer cuts into characters, or a word that English needs two for.
 *
 * <p>Two runs of words are a term if each is the other's best partner by Dice's coefficient, {@code
 * 2 n(c, e) / (n(c) + n(e))}, counted in sentences. Of equal partners the longer wins.
 */
final class TermPairs {
  private static final int MAX_CHINESE_WORDS = 6;
  private static final int MAX_ENGLISH_WORDS = 4;
  private static final double LEAST_DICE = 0.5;

  /** In a text of this many sentences, two co-occurrences are too often chance. */
  private static final int MANY_SENTENCES = 500;

  /** In a large text, a run that translates word by word is a term only if it is this frequent. */
  private static final int SET_PHRASE = 8;

  private static final Comparator<Term> FIT =
      Comparator.comparingDouble(Term::dice)
          .thenComparingInt(term -> term.chinese.wording().size() + term.english.wording().size());

  /** Two runs of words, and the number of sentence pairs that have both. */
  record Term(Repeat chinese, Repeat english, int together) {
    double dice() {
      return 2.0 * together / (chinese.sentences() + english.sentences());
    }

    /** The sentence pairs that have both. */
    int[] sentences() {
      Set<Integer> having =
          english.places().stream().map(Place::sentence).collect(Collectors.toSet());
      return chinese.places().stream()
          .mapToInt(Place::sentence)
          .distinct()
          .filter(having::contains)
          .toArray();
    }
  }

  private TermPairs() {}

  static List<Term> find(List<Line> lines, Bitext bitext) {
    boolean few = lines.size() < MANY_SENTENCES;
    int least = few ? 2 : 3;
    Repeats chinese =
        new Repeats(lines.stream().map(Line::chinese).toList(), MAX_CHINESE_WORDS, least);
    Repeats english =
        new Repeats(lines.stream().map(Line::english).toList(), MAX_ENGLISH_WORDS, least);
    Map<Integer, Term> ofChinese = new LinkedHashMap<>();
    Map<Integer, Term> ofEnglish = new HashMap<>();
    for (Repeat run : chinese.all()) {
      Int2IntOpenHashMap partners = new Int2IntOpenHashMap();
      run.places().stream()
          .mapToInt(Place::sentence)
          .distinct()
          .forEach(sentence -> english.in(sentence).forEach(id -> partners.addTo(id, 1)));
      for (var partner : partners.int2IntEntrySet()) {
        Term term = new Term(run, english.all().get(partner.getIntKey()), partner.getIntValue());
        if (term.together >= least && term.dice() >= LEAST_DICE && isClosed(term, lines, bitext)) {
          ofChinese.merge(run.id(), term, BinaryOperator.maxBy(FIT));
          ofEnglish.merge(term.english.id(), term, BinaryOperator.maxBy(FIT));
        }
      }
    }
    return ofChinese.values().stream()
        .filter(term -> ofEnglish.get(term.english.id()) == term)
        .filter(term -> term.chinese.wording().size() + term.english.wording().size() > 2)
        .filter(term -> few || term.together >= SET_PHRASE || isIdiom(term, bitext))
        .toList();
  }

  /** Whether the lexicon explains neither end of the term, as it does of a chance collocation. */
  private static boolean isIdiom(Term term, Bitext bitext) {
    List<String> chinese = term.chinese.wording().keys();
    List<String> english = term.english.wording().keys();
    return chinese.size() == 1
        || Stream.of(chinese.get(0), chinese.get(chinese.size() - 1))
            .noneMatch(c -> english.stream().anyMatch(e -> bitext.isKnown(c, e)));
  }

  /** Whether, in most of its sentences, no word of the term has its translation outside it. */
  private static boolean isClosed(Term term, List<Line> lines, Bitext bitext) {
    Wording chinese = term.chinese.wording();
    Wording english = term.english.wording();
    long open =
        Arrays.stream(term.sentences())
            .mapToObj(lines::get)
            .filter(
                line ->
                    leaks(chinese, english, line.english(), bitext::isKnown)
                        || leaks(english, chinese, line.chinese(), (e, c) -> bitext.isKnown(c, e)))
            .count();
    return 2 * open <= term.together;
  }

  private static boolean leaks(
      Wording side, Wording partner, Wording sentence, BiPredicate<String, String> known) {
    return side.words().stream()
        .filter(Wording.Word::content)
        .map(Wording.Word::key)
        .filter(key -> partner.words().stream().noneMatch(word -> known.test(key, word.key())))
        .anyMatch(
            key ->
                sentence.words().stream()
                    .anyMatch(
                        word ->
                            word.key().equals(key)
                                || word.content() && known.test(key, word.key())));
  }
}
