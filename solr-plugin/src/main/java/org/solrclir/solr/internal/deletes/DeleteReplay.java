package org.solrclir.solr.internal.deletes;

import java.io.IOException;
import java.util.Optional;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.Query;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.InnerRequest;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.translation.TranslationService;

/** Builds the Lucene query of a {@link TranslatedDelete}, whatever this replica's searcher sees. */
public final class DeleteReplay {
  private final TranslatedDelete delete;
  private final IndexReader reader;

  private DeleteReplay(TranslatedDelete delete, IndexReader reader) {
    this.delete = delete;
    this.reader = reader;
  }

  /** Whether a query with these local parameters, which may be null, is a translated delete. */
  public static boolean isFor(SolrParams localParams) {
    return localParams != null && localParams.get(TranslatedDelete.MARK) != null;
  }

  /** Parses the client's query again. Its {@code clir} queries find this replay by {@link #of}. */
  public static Query parse(String text, SolrParams localParams, SolrQueryRequest request)
      throws SyntaxError, IOException {
    if (!RequestScope.isUpdate(request)) {
      throw new IllegalArgumentException(TranslatedDelete.MARK + " is only for deletes");
    }
    TranslatedDelete delete = TranslatedDelete.read(localParams.get(TranslatedDelete.MARK), text);
    try (Directory directory = standInIndex(delete, request.getSchema());
        IndexReader reader = DirectoryReader.open(directory);
        InnerRequest inner =
            new InnerRequest(request, delete.params(), request.getUserPrincipal())) {
      inner.getContext().put(DeleteReplay.class, new DeleteReplay(delete, reader));
      return QParser.getParser(delete.query(), inner).getQuery();
    }
  }

  /** The replay that a request is part of, if it is. */
  public static Optional<DeleteReplay> of(SolrQueryRequest request) {
    return Optional.ofNullable((DeleteReplay) request.getContext().get(DeleteReplay.class));
  }

  /** The translation that was recorded for a query. */
  public Translation translation(TranslationRequest query, TranslationService service) {
    String section = delete.translations().get(TranslatedDelete.name(query.key()));
    if (section == null) {
      throw new IllegalArgumentException("the delete has no translation of " + query.key().query());
    }
    return service.read(section, query);
  }

  /** The index to build clauses from, in place of the searcher's. */
  public IndexReader reader() {
    return reader;
  }

  /**
   * An index of one document. What a clause matches depends on the index in two ways: whether a
   * field has positions, and how a string field spells its values.
   */
  private static Directory standInIndex(TranslatedDelete delete, IndexSchema schema)
      throws IOException {
    Document document = new Document();
    for (String name : delete.fields()) {
      SchemaField field = schema.getField(name);
      if (!field.omitPositions()
          && !field.omitTermFreqAndPositions()
          && delete.values().stream().noneMatch(value -> value.field().equals(name))) {
        document.add(new TextField(name, name, Field.Store.NO));
      }
    }
    delete
        .values()
        .forEach(
            value -> document.add(new StringField(value.field(), value.text(), Field.Store.NO)));
    Directory directory = new ByteBuffersDirectory();
    try (KeywordAnalyzer analyzer = new KeywordAnalyzer();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      writer.addDocument(document);
    }
    return directory;
  }
}
