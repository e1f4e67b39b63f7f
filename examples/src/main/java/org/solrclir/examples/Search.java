package org.solrclir.examples;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.Translator;

/** Searches a few English sentences in Chinese. */
final class Search {
  private static final List<String> TEXTS =
      List.of(
          "They walked along the bank of the river.",
          "The central bank raised its interest rate.",
          "Giant pandas eat bamboo.");

  private Search() {}

  public static void main(String[] args) throws IOException {
    try (Analyzer analyzer = new EnglishAnalyzer();
        Directory directory = new ByteBuffersDirectory()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (String text : TEXTS) {
          writer.addDocument(List.of(new TextField("text", text, Field.Store.YES)));
        }
      }
      try (IndexReader reader = DirectoryReader.open(directory)) {
        search(reader, analyzer);
      }
    }
  }

  private static void search(IndexReader reader, Analyzer analyzer) throws IOException {
    Translator translator = new Translator(Lexicon.bundled());
    List<SearchField> fields = List.of(new SearchField("text", analyzer));

    Translation translation = translator.translate("银行利率", Statistics.of(reader, fields));
    Query query = new TranslationQueryBuilder(reader, fields).build(translation);

    for (Segment word : translation.segments()) {
      System.out.println(word.text() + " = " + word.candidates().get(0).text());
    }
    for (ScoreDoc hit : new IndexSearcher(reader).search(query, 10).scoreDocs) {
      System.out.println(reader.storedFields().document(hit.doc).get("text"));
    }
  }
}
