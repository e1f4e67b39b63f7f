package org.solrclir.cli.internal.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.solr.schema.IndexSchema;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.model.Language;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.Translator;

/** Documents that are indexed in memory, so that many collections can be open at once. */
public record SmallIndex(IndexReader reader, List<SearchField> fields) {
  /** Makes indexes. */
  @FunctionalInterface
  public interface Source {
    SmallIndex of(DocSource docs, Language language) throws IOException;
  }

  /** Indexes the documents with the analyzers of a configset. */
  public static SmallIndex of(DocSource docs, IndexSchema schema) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig(schema.getIndexAnalyzer()))) {
      docs.forEach(
          doc ->
              writer.addDocument(
                  List.of(
                      new StoredField("id", doc.id()),
                      new TextField("title", doc.title(), Field.Store.NO),
                      new TextField("text", doc.text(), Field.Store.NO))));
      writer.forceMerge(1);
    }
    return new SmallIndex(
        DirectoryReader.open(directory),
        Stream.of("title", "text")
            .map(name -> new SearchField(name, schema.getQueryAnalyzer()))
            .toList());
  }

  /** The ids of a query's best hits. */
  List<String> search(Translator translator, String query, int depth) throws IOException {
    Translation translation = translator.translate(query, Statistics.of(reader, fields));
    StoredFields stored = reader.storedFields();
    List<String> ids = new ArrayList<>();
    for (ScoreDoc hit :
        new IndexSearcher(reader)
            .search(new TranslationQueryBuilder(reader, fields).build(translation), depth)
            .scoreDocs) {
      ids.add(stored.document(hit.doc).get("id"));
    }
    return ids;
  }
}
