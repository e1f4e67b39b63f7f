package org.solrclir.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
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
}
