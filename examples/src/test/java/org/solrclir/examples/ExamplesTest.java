package org.solrclir.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

class ExamplesTest {
  private static final List<SearchField> FIELDS =
      List.of(new SearchField("text", new EnglishAnalyzer()));

  @Test
  void theSearchPrintsTheTranslationAndTheHits() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Search.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    assertEquals(
        List.of(
            "银行 = bank",
            "利率 = interest rate",
            "The central bank raised its interest rate.",
            "They walked along the bank of the river."),
        printed.toString(UTF_8).lines().toList());
  }

  @Test
  void aStrategyOfOnesOwnWeighsTheCandidates() throws IOException {
    List<String> texts = new ArrayList<>(Collections.nCopies(50, "a taxi"));
    texts.add("a cab");
    Statistics statistics = Statistics.of(index(texts), FIELDS);
    Translator translator = new Translator(Lexicon.bundled());
    TranslationOptions options = TranslationOptions.DEFAULT.withStrategy(new Rarest());

    assertEquals(List.of("taxi"), best(translator.translate("计程车", statistics)));
    Translation own = translator.translate("计程车", statistics, options);
    assertEquals(List.of("cab"), best(own));
    assertEquals("rarest", own.strategy());
  }

  @Test
  void aSourceOfOnesOwnNamesATermThatTheLexiconWouldCutApart() throws IOException {
    Catalogue catalogue = new Catalogue(Map.of("青云台灯", "Skylamp"));
    Translator translator = new Translator(Lexicon.bundled(), List.of(catalogue));
    Statistics statistics = Statistics.of(index(List.of("The price of a Skylamp")), FIELDS);

    assertEquals(List.of("Skylamp", "price"), best(translator.translate("青云台灯的价格", statistics)));
  }

  @Test
  void theManualQuotesTheExamplesAsTheyAre() throws IOException {
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Search", "Rarest", "Catalogue")) {
      sources.append(
          Files.readString(Path.of("src/main/java/org/solrclir/examples", name + ".java")));
    }
    String manual = Files.readString(Path.of("../docs/library.md"));
    List<String> quoted =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(manual)
            .results()
            .map(m -> m.group(1))
            .toList();
    assertFalse(quoted.isEmpty());
    for (String code : quoted) {
      assertTrue(unspaced(sources.toString()).contains(unspaced(code)), code);
    }
  }

  private static String unspaced(String code) {
    return code.replaceAll("\\s+", "");
  }

  private static List<String> best(Translation translation) {
    return translation.segments().stream().map(word -> word.candidates().get(0).text()).toList();
  }

  private static IndexReader index(List<String> texts) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    IndexWriterConfig config = new IndexWriterConfig(FIELDS.get(0).analyzer());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    return DirectoryReader.open(directory);
  }
}
