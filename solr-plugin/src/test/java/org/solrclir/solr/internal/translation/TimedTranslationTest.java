package org.solrclir.solr.internal.translation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.MultiReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** The clock here advances by one for each character that is given to the translator. */
class TimedTranslationTest {
  private static final String CHINESE = "熊猫在森林里吃竹子，";
  private static final String ENGLISH = "pandas eat bamboo ";

  private int characters;
  private TimedTranslation timed;
  private final Translator translator =
      new Translator(
          Lexicon.bundled(),
          List.of(
              query -> {
                characters += query.length();
                return List.of();
              }));

  private Translation translate(String query, double allowed, boolean mayShorten)
      throws IOException {
    timed = new TimedTranslation(() -> characters / allowed, mayShorten);
    return timed.translate(translator, Corpus.NONE, query, TranslationOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(strings = {CHINESE, ENGLISH})
  void aLongQueryIsShortenedToAThirdOfTheTime(String sentence) throws IOException {
    String query = sentence.repeat(100);
    Translation shortened = translate(query, 900, true);
    int length = shortened.query().length();
    assertTrue(length > 250 && characters <= 300, length + " of " + characters);
    assertFalse(Character.isLetter(query.charAt(length)));
    assertFalse(shortened.segments().isEmpty());
    assertTrue(shortened.notes().toString().contains("only the first " + length));
    assertTrue(timed.wasCutShort());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100})
  void withEnoughTimeNothingChanges(int sentences) throws IOException {
    String query = CHINESE.repeat(sentences);
    assertEquals(translator.translate(query, Statistics.none()), translate(query, 1e5, true));
    assertFalse(timed.wasCutShort());
  }

  @Test
  void withTimeForAllTheWordsButNotForNamesOnlyALongQueryIsComplete() throws IOException {
    String medium = CHINESE.repeat(10);
    Translation reduced = translate(medium, 600, true);
    assertEquals(medium, reduced.query());
    assertTrue(reduced.notes().toString().contains("names were left out") && timed.wasCutShort());

    characters = 0;
    String longer = CHINESE.repeat(100);
    Translation whole = translate(longer, 6000, true);
    assertEquals(translator.translate(longer, Statistics.none()), whole);
    assertFalse(timed.wasCutShort());
  }

  @Test
  void withNoTimeOnlyTheFirstWordsAreLookedUp() throws IOException {
    Translation first = translate("𠮷a".repeat(600), 1, true);
    assertEquals("𠮷a".repeat(8), first.query());
    assertEquals(first.query().length(), characters);
    assertTrue(first.notes().toString().contains("dictionary alone"));
  }

  @Test
  void aQueryThatNeedsAllItsWordsKeepsThemAndIsTranslatedOnce() throws IOException {
    String query = CHINESE.repeat(20);
    characters = 1;
    assertEquals(query, translate(query, 1, false).query());
    assertEquals(1 + query.length(), characters);
  }

  @Test
  void withLittleTimeTheCostlyCallsAreSkipped() throws IOException {
    assertTrue(translate("科瓦尔斯基", 12, true).notes().get(0).contains("ran short"));
    assertTrue(timed.wasCutShort());
  }

  @Test
  void countingStopsInTheMiddleOfACall() throws IOException {
    List<String> words = IntStream.range(0, 1000).mapToObj(i -> "w" + i).toList();
    AtomicInteger looks = new AtomicInteger();
    try (MultiReader reader = new MultiReader();
        StandardAnalyzer analyzer = new StandardAnalyzer()) {
      Corpus index = new IndexCorpus(reader, List.of(new SearchField("text", analyzer)));
      Corpus corpus = new TimedCorpus(index, () -> true, () -> looks.incrementAndGet() > 3);
      assertThrows(TimedCorpus.OutOfTime.class, () -> corpus.count(words));
    }
  }
}
