package org.solrclir.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.cn.smart.SmartChineseAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.QueryBuilder;
import org.solrclir.internal.collections.Metric;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection;

/** Chinese topics on Chinese documents without the plugin: smartcn and BM25, in plain Lucene. */
final class SmartcnBaseline {
  private static final String ID = "id";
  private static final String TEXT = "text";

  private SmartcnBaseline() {}

  /** The mean nDCG@10, with each document's title and text in one field. */
  static double score(TestCollection test) throws IOException {
    try (Analyzer analyzer = new SmartChineseAnalyzer();
        IndexWriter writer =
            new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig(analyzer))) {
      test.docs()
          .forEach(
              doc ->
                  writer.addDocument(
                      List.of(
                          new StoredField(ID, doc.id()),
                          new TextField(TEXT, doc.content(), Field.Store.NO))));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        List<List<String>> rankings = new ArrayList<>();
        for (TestCollection.Topic topic : test.topics()) {
          Query query = new QueryBuilder(analyzer).createBooleanQuery(TEXT, topic.monolingual());
          rankings.add(query == null ? List.of() : topTen(searcher, query));
        }
        return new Run("smartcn", test.topics(), rankings).mean(Metric.NDCG_10);
      }
    }
  }

  private static List<String> topTen(IndexSearcher searcher, Query query) throws IOException {
    List<String> ids = new ArrayList<>();
    for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
      ids.add(searcher.storedFields().document(hit.doc).get(ID));
    }
    return ids;
  }
}
