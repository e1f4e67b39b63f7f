package org.solrclir.dictionaries;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** A few English product names, indexed with a stemmer and searched with the bundled lexicon. */
final class Shop {
  private final List<SearchField> fields = List.of(new SearchField("name", new EnglishAnalyzer()));
  private final String[] products;
  private final IndexReader reader;

  Shop(String... products) throws IOException {
    this.products = products;
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig(new EnglishAnalyzer()))) {
      for (String product : products) {
        writer.addDocument(List.of(new TextField("name", product, Field.Store.NO)));
      }
    }
    reader = DirectoryReader.open(directory);
  }

  Translation translate(String query) throws IOException {
    return translate(query, TranslationOptions.DEFAULT);
  }

  Translation translate(String query, TranslationOptions options) throws IOException {
    return new Translator(Lexicon.bundled())
        .translate(query, Statistics.of(reader, fields), options);
  }

  /** The products that match any word. */
  Set<String> search(String query) throws IOException {
    Query built = new TranslationQueryBuilder(reader, fields).build(translate(query));
    return Arrays.stream(new IndexSearcher(reader).search(built, products.length).scoreDocs)
        .map(hit -> products[hit.doc])
        .collect(Collectors.toSet());
  }
}
