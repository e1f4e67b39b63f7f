package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.phrases.ExampleBase;
import org.solrclir.internal.phrases.ExampleTranslator;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/** Translates phrases of the lexicon from an example base that lacks them, and prints the score. */
@EnabledIfSystemProperty(named = "clir.slow", matches = "true")
class HeldOutPhrasesTest {
  private static final int PHRASES = 1000;

  private final CompiledLexicon lexicon = CompiledLexicon.bundled();

  private record Cut(String english, double cost) {}

  @Test
  void examplesBeatWordByWord() {
    List<String> phrases = sample(Long.getLong("clir.seed", 2002), PHRASES);
    Set<String> heldOut = Set.copyOf(phrases);
    // With this, another Chinese wording of the same English term is no example either.
    Set<List<String>> answers =
        Boolean.getBoolean("clir.strict")
            ? phrases.stream().flatMap(p -> answers(p).stream()).collect(Collectors.toSet())
            : Set.of();
    ExampleTranslator translator =
        new ExampleTranslator(
            new LayeredLexicon(lexicon),
            ExampleBase.of(
                lexicon,
                (chinese, english) ->
                    !heldOut.contains(chinese) && !answers.contains(EnglishWords.of(english))));
    double byWords = score(phrases, this::wordByWord);
    double byExamples =
        score(phrases, p -> translator.translate(p).map(ExampleTranslator.Result::text).orElse(""));
    System.out.printf(
        Locale.ROOT, "Exact: word by word %.1f%%, by examples %.1f%%%n", byWords, byExamples);
    assertTrue(byExamples >= byWords + 13);
  }

  /** Drawn whether or not they can be aligned. Headwords are idioms and words, not phrases. */
  List<String> sample(long seed, int size) {
    List<String> terms = new ArrayList<>(lexicon.terms(Language.CHINESE));
    Collections.shuffle(terms, new Random(seed));
    return terms.stream()
        .filter(term -> term.length() >= 4 && Characters.isAllHan(term))
        .filter(term -> !lexicon.words().find(term).map(WordList.Word::headword).orElse(false))
        .filter(term -> !senses(term).isEmpty())
        .filter(term -> senses(term).get(0).partOfSpeech() != PartOfSpeech.NAME)
        .filter(term -> senses(term).get(0).text().contains(" "))
        .limit(size)
        .toList();
  }

  double score(List<String> phrases, UnaryOperator<String> method) {
    return 100.0
        * phrases.stream()
            .filter(p -> answers(p).contains(EnglishWords.of(method.apply(p))))
            .count()
        / phrases.size();
  }

  private List<Sense> senses(String term) {
    return lexicon.senses(Language.CHINESE, term);
  }

  List<List<String>> answers(String phrase) {
    return senses(phrase).stream().map(sense -> EnglishWords.of(sense.text())).toList();
  }

  /** The heaviest sense of each word, on the likeliest cut into words that have a translation. */
  String wordByWord(String phrase) {
    Cut[] best = new Cut[phrase.length() + 1];
    best[0] = new Cut("", 0);
    for (int end = 1; end <= phrase.length(); end++) {
      best[end] = new Cut("", Double.POSITIVE_INFINITY);
      for (int start = end == phrase.length() ? 1 : 0; start < end; start++) {
        String word = phrase.substring(start, end);
        double cost =
            best[start].cost()
                + lexicon
                    .words()
                    .find(word)
                    .map(WordList.Word::cost)
                    .orElse(Double.POSITIVE_INFINITY);
        if (cost < best[end].cost() && !senses(word).isEmpty()) {
          // Particles are silent here too, so that the examples get no credit for that.
          String english = word.matches("[的之氏]") ? "" : senses(word).get(0).text();
          best[end] = new Cut(best[start].english() + ' ' + english, cost);
        }
      }
    }
    return best[phrase.length()].english();
  }
}
