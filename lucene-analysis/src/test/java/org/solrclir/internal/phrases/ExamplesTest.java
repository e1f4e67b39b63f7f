package org.solrclir.internal.phrases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Translation;
import org.solrclir.translate.Feature;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

class ExamplesTest {
  private static final String[] WORDS = {
    "情报=information",
    "文本=text",
    "检索=search",
    "速度=speed,velocity",
    "声音=sound",
    "光线=light",
    "线性=linear",
    "变换=change,transform",
    "直线=linear",
    "货币=currency",
    "钞票=currency"
  };

  private static LayeredLexicon lexicon(String... phrases) {
    LexiconCompiler compiler = TestLexicons.compiler();
    TestLexicons.compile(compiler, WORDS);
    ExampleBase.addTo(compiler, TestLexicons.compile(compiler, phrases));
    return new LayeredLexicon(TestLexicons.compile(compiler));
  }

  private static Optional<String> translate(LayeredLexicon lexicon, String phrase) {
    return new ExampleTranslator(lexicon, ExampleBase.of(lexicon))
        .translate(phrase)
        .map(ExampleTranslator.Result::text);
  }

  private static LayeredLexicon withUsers(double weight) {
    return lexicon().with(List.of(new LexiconRow("情报检索", "information retrieval", weight)));
  }

  @Test
  void aUsersRowIsAnExampleUnlessItIsDoubtfulOrBanned() {
    assertEquals(Optional.of("text retrieval"), translate(withUsers(1), "文本检索"));
    assertEquals(Optional.empty(), translate(withUsers(0.5), "文本检索"));
    assertEquals(Optional.empty(), translate(withUsers(0), "文本检索"));
  }

  @Test
  void theExampleWithASynonymIsNearest() {
    LayeredLexicon lexicon = lexicon("线性变换/0=linear transform", "货币变换/0=currency conversion");
    assertEquals(Optional.of("linear transform"), translate(lexicon, "直线变换"));
    assertEquals(Optional.of("currency conversion"), translate(lexicon, "钞票变换"));
  }

  @Test
  void examplesGiveTheOrderAndTheLink() {
    LayeredLexicon lexicon = lexicon("声音速度/0=velocity of sound", "变换速度/0=velocity of change");
    assertEquals(Optional.of("velocity of light"), translate(lexicon, "光线速度"));
  }

  @Test
  void whatCannotBeExplainedIsLeftAlone() {
    assertEquals(Optional.empty(), new ExampleAligner(lexicon()).align("情报检索", "red herring"));
    for (String phrase : List.of("", "检", "检索", "鑫鑫检索", "𠀀检索", "文本检索".repeat(5))) {
      assertEquals(Optional.empty(), translate(withUsers(1), phrase), phrase);
    }
  }

  @Test
  void anotherVersionIsRefused() {
    ByteBuffer bytes = ByteBuffer.wrap(ExampleIndex.write(List.of())).putInt(0, 99);
    assertThrows(IllegalArgumentException.class, () -> new ExampleIndex(bytes));
  }

  @Test
  void theIndexFindsThePairsThatAScanDoes() {
    Random random = new Random(5);
    List<Example> examples = new ArrayList<>();
    int[][] pairs = new int[9][9];
    for (int i = 0; i < 200; i++) {
      int[] words = random.ints(2 + random.nextInt(3), 0, 9).toArray();
      IntStream.range(1, words.length).forEach(at -> pairs[words[at - 1]][words[at]]++);
      examples.add(
          new Example(
              IntStream.of(words)
                  .mapToObj(word -> new Example.Word("词" + word, "w" + word, Example.STRAIGHT))
                  .toList()));
    }
    ExampleIndex index = new ExampleIndex(ByteBuffer.wrap(ExampleIndex.write(examples)));
    for (int first = 0; first < 9; first++) {
      for (int second = 0; second < 9; second++) {
        ExampleIndex.Range found =
            index.postings(
                index.chinese().number("词" + first), index.chinese().number("词" + second));
        assertEquals(pairs[first][second], found.size());
        for (int posting = found.from(); posting < found.to(); posting++) {
          assertEquals(
              "w" + second, index.english().word(index.rendering(index.place(posting) + 1)));
        }
      }
    }
  }

  private static Translation query(LayeredLexicon lexicon, TranslationOptions options)
      throws IOException {
    return new Translator(lexicon)
        .translate("文本检索", TestLexicons.statistics("text retrieval", "a search"), options);
  }

  private static Stream<String> fromExamples(Translation translation) {
    return translation.segments().stream()
        .flatMap(segment -> segment.candidates().stream())
        .filter(candidate -> candidate.origin() == Origin.EXAMPLE)
        .map(Candidate::text);
  }

  @Test
  void aQueryGetsTheRenderingAndThePhrase() throws IOException {
    Translation translation = query(withUsers(1), TranslationOptions.DEFAULT);
    assertEquals(List.of("retrieval"), fromExamples(translation).toList());
    assertTrue(translation.phrases().stream().map(Phrase::text).anyMatch("text retrieval"::equals));
  }

  @Test
  void aBanOrTheSwitchKeepsItOut() throws IOException {
    LayeredLexicon banning = withUsers(1).with(List.of(new LexiconRow("检索", "retrieval", 0)));
    for (Translation translation :
        List.of(
            query(banning, TranslationOptions.DEFAULT),
            query(withUsers(1), TranslationOptions.DEFAULT.without(Set.of(Feature.EXAMPLES))))) {
      assertEquals(List.of(), fromExamples(translation).toList());
      assertTrue(translation.phrases().stream().noneMatch(p -> p.text().contains("retrieval")));
    }
  }
}
