package org.solrclir.translate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.TestLexicons;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.ChineseNumerals;
import org.solrclir.model.Candidate;

class NumbersTest {
  private final Translator translator =
      new Translator(new LayeredLexicon(TestLexicons.compile("万一/7=in case", "人=people")));

  private String candidates(String query) throws IOException {
    return translator.translate(query, Statistics.none()).segments().stream()
        .map(s -> s.candidates().stream().map(Candidate::text).collect(Collectors.joining("/")))
        .collect(Collectors.joining(" + "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "二十世纪; 20th century/twentieth century",
        "80年代; 1980s/80s/eighties",
        "19世纪六十年代; 1860s/60s/sixties",
        "三万人; 30000/30,000/thirty thousand + people",
        "三万五; 35000/35,000/thirty-five thousand",
        "1.5亿; 150000000/150,000,000/150 million",
        "二〇二四年十二月３日; 2024 + December + 3",
        "第 41 届; 41st/forty-first/41/XLI",
        "八世; VIII",
        "百分之十二; 12/twelve",
        "万一; in case",
        "3.14; 3.14",
        "ab12; ab12"
      })
  void writesNumbersAndDatesAsEnglishDoes(String query, String expected) throws IOException {
    assertEquals(expected, candidates(query));
  }

  /** The numeral by the school rule: digits and units, with one 零 for each run of zeros. */
  private static String spell(int number) {
    String[] units = {"", "十", "百", "千"};
    StringBuilder text = new StringBuilder();
    String digits = Integer.toString(number);
    for (int i = 0; i < digits.length(); i++) {
      int place = digits.length() - 1 - i;
      int digit = digits.charAt(i) - '0';
      text.append("零一二三四五六七八九".charAt(digit))
          .append(digit == 0 ? "" : units[place % 4])
          .append(place == 4 ? "万" : "");
    }
    return text.toString().replaceAll("零+万", "万零").replaceAll("零+", "零").replaceAll("零$", "");
  }

  @Test
  void readsBackRandomNumerals() {
    new Random(1)
        .ints(2000, 1, 100_000_000)
        .map(n -> n / (int) Math.pow(10, n % 7) + 1)
        .forEach(
            n ->
                assertEquals(
                    n, ChineseNumerals.parse(spell(n)).orElseThrow().intValue(), spell(n)));
  }
}
