package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solrclir.document.GistTranslator;
import org.solrclir.document.GistTranslator.WordChoice;
import org.solrclir.document.TextTranslator;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.lang.en.syntax.EnglishParser;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.syntax.Token;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Prints the chrF of gist translation. It reads even lines only: develop on the odd ones. */
class GistQualityTest {
  private static final int SAMPLE = 500;
  private static final int FIRST_LINE = Boolean.getBoolean("clir.develop") ? 0 : 1;
  private static final LayeredLexicon LEXICON = LayeredLexicon.bundled();

  @Test
  void chrFWeighsRecallAbovePrecision() {
    assertEquals(100, new ChrF().add("文件 系统", "文件系统").score(), 1e-9);
    assertEquals(0, new ChrF().add("天气", "文件").score());
    // Precision is 1, and recall the mean of 2/4 and 1/3.
    assertEquals(47.17, new ChrF().add("文件", "文件系统").score(), 0.01);
  }

  @Test
  void newsAndWikipedia() throws IOException {
    measure("ud-pud", "pairs.tsv", 5);
  }

  @Test
  void everydaySentences() throws IOException {
    measure("parallel", "tatoeba.tsv", 5);
  }

  @Test
  void technicalText() throws IOException {
    measure("parallel", "python-docs.tsv", 5);
  }

  private static void measure(String folder, String file, double leastGain) throws IOException {
    List<String> lines = Files.readAllLines(TestData.folder(folder).resolve(file));
    int step = lines.size() / SAMPLE / 2 * 2;
    List<String[]> pairs =
        IntStream.range(0, SAMPLE)
            .mapToObj(i -> lines.get(FIRST_LINE + i * step).split("\t"))
            .toList();
    double baseline = score(pairs, GistQualityTest::wordByWord);
    StringBuilder report =
        new StringBuilder(
            String.format(Locale.ROOT, "chrF on %s/%s: word by word %.1f", folder, file, baseline));
    double worst = 100;
    for (WordChoice choice : WordChoice.values()) {
      TextTranslator translator = new GistTranslator(LEXICON, choice);
      double score =
          score(
              pairs,
              (text, region) ->
                  translator.translate(text, Language.CHINESE, region).stream()
                      .map(Piece::text)
                      .collect(Collectors.joining()));
      report.append(String.format(Locale.ROOT, ", %s %.1f", choice, score));
      worst = Math.min(worst, score);
    }
    System.out.println(report);
    assertTrue(worst >= baseline + leastGain, report.toString());
  }

  /** Each sentence is translated into the script of its reference. */
  private static double score(List<String[]> pairs, BiFunction<String, Region, String> translator) {
    ChrF chrF = new ChrF();
    for (String[] pair : pairs) {
      String han = pair[1].replaceAll("\\P{IsHan}", "");
      boolean traditional =
          changes(han, LEXICON.key(han))
              > changes(han, TraditionalScript.of(han, LEXICON.compiled()));
      chrF.add(translator.apply(pair[0], traditional ? Region.TW : Region.CN), pair[1]);
    }
    return chrF.score();
  }

  private static long changes(String text, String converted) {
    return text.chars().filter(c -> converted.indexOf(c) < 0).count();
  }

  /** The first sense of each word, or else of its lemma; anything else is copied. */
  private static String wordByWord(String text, Region region) {
    StringBuilder chinese = new StringBuilder();
    for (Sentence sentence : new EnglishParser(LEXICON.compiled()).parse(text)) {
      for (Token token : sentence.tokens()) {
        chinese.append(
            Stream.of(token.form(), token.lemma())
                .filter(term -> Character.isLetter(term.charAt(0)))
                .flatMap(term -> LEXICON.senses(Language.ENGLISH, term, region).stream())
                .map(Sense::text)
                .findFirst()
                .orElse(text.substring(token.start(), token.end())));
      }
    }
    return region == Region.TW
        ? TraditionalScript.of(chinese.toString(), LEXICON.compiled())
        : chinese.toString();
  }
}
