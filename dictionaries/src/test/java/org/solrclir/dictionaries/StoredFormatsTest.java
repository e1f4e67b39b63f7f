package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.junit.jupiter.api.Test;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.Translator;

/** Opens what users stored with the first release. The samples must never be written again. */
class StoredFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/org/solrclir/dictionaries");

  /** The analyzer that the sample index was written with, but for its subwords. */
  private static Analyzer analyzer() throws IOException {
    return CustomAnalyzer.builder(SAMPLES)
        .addCharFilter("clirSentenceMark")
        .withTokenizer("clirChinese", "lexicon", "terms-v1.tsv", "pin", "4d36d553")
        .addTokenFilter("clirSentenceGap")
        .build();
  }

  @Test
  void opensALexiconFile() throws IOException {
    assertEquals(
        List.of(
            new LexiconRow("竹熊", "giant panda", 1),
            new LexiconRow("行程", "process", 0.5, Region.TW, "seen 3 times: 行程（process）"),
            new LexiconRow("分解", "decay", 0),
            new LexiconRow("#标签", "=tag", 0.125)),
        LexiconFile.read(SAMPLES.resolve("terms-v1.tsv")));
  }

  @Test
  void findsEachTextOfAnIndexAsAPhraseAndEachWordInEnglish() throws IOException {
    try (Analyzer analyzer = analyzer();
        Directory directory = FSDirectory.open(SAMPLES.resolve("index-v1"));
        IndexReader reader = DirectoryReader.open(directory)) {
      IndexSearcher searcher = new IndexSearcher(reader);
      assertEquals(3, reader.numDocs());
      for (int doc = 0; doc < reader.numDocs(); doc++) {
        String text = reader.storedFields().document(doc).get("text");
        assertEquals(
            1, searcher.count(new QueryBuilder(analyzer).createPhraseQuery("text", text)), text);
      }

      List<SearchField> fields = List.of(new SearchField("text", analyzer));
      Translator translator = new Translator(Lexicon.bundled());
      for (String word : List.of("bamboo", "retrieval", "hair")) {
        Translation translation = translator.translate(word, Statistics.of(reader, fields));
        assertEquals(
            1,
            searcher.count(new TranslationQueryBuilder(reader, fields).build(translation)),
            word);
      }
    }
  }

  /** The sample was written once by version 2. A change to these tokens needs a new version. */
  @Test
  void version2OfTheTokenizerStillIndexesTheSameTokens() throws IOException {
    List<String> lines = Files.readAllLines(SAMPLES.resolve("tokens-v2.tsv"));
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .withTokenizer("clirChinese", "version", "2", "subwords", "true")
            .build()) {
      for (String line : lines) {
        String[] textAndTokens = line.split("\t");
        assertEquals(textAndTokens[1], tokens(analyzer, textAndTokens[0].translateEscapes()));
      }
    }
    assertEquals(6, lines.size());
  }

  static String tokens(Analyzer analyzer, String text) throws IOException {
    StringJoiner tokens = new StringJoiner(" ");
    try (TokenStream stream = analyzer.tokenStream("text", text)) {
      CharTermAttribute term = stream.getAttribute(CharTermAttribute.class);
      var increment = stream.getAttribute(PositionIncrementAttribute.class);
      stream.reset();
      for (int position = -1; stream.incrementToken(); ) {
        position += increment.getPositionIncrement();
        tokens.add(term + "@" + position);
      }
      stream.end();
    }
    return tokens.toString();
  }

  @Test
  void aPinHoldsTheVersion() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () ->
                CustomAnalyzer.builder(SAMPLES)
                    .withTokenizer(
                        "clirChinese",
                        "version",
                        "2",
                        "lexicon",
                        "terms-v1.tsv",
                        "pin",
                        "4d36d553"));
    assertTrue(refusal.getMessage().contains("restore its version"), refusal.getMessage());
  }
}
