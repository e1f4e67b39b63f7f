package org.solrclir.cli.internal.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrInputDocument;
import org.solrclir.cli.internal.Progress;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.text.InputException;

/** Sends documents to Solr. */
public final class Indexer {
  private static final int BATCH = 1000;

  private final DocSource docs;
  private final long count;

  /** Reads the documents once, so that a bad row stops the work before any is indexed. */
  public Indexer(DocSource docs) throws IOException {
    this.docs = docs;
    this.count = docs.count();
  }

  /** An indexer of the documents in a file or a folder, which must have some. */
  public static Indexer of(Path path) throws IOException {
    Indexer indexer = new Indexer(new DocFiles(path));
    if (indexer.count == 0) {
      throw new InputException(path.toString(), "there are no documents here");
    }
    return indexer;
  }

  /** The number of documents. */
  public long count() {
    return count;
  }

  /** Indexes all the documents, and commits. */
  public void index(SolrClient solr, PrintWriter err) throws IOException, SolrServerException {
    index(solr, err, doc -> {});
  }

  /** The same, after a function has added fields to each. */
  public void index(SolrClient solr, PrintWriter err, Consumer<SolrInputDocument> moreFields)
      throws IOException, SolrServerException {
    Progress progress = new Progress(err, "Indexing", count);
    List<SolrInputDocument> batch = new ArrayList<>();
    docs.forEach(
        doc -> {
          SolrInputDocument fields =
              new SolrInputDocument("id", doc.id(), "title", doc.title(), "text", doc.text());
          moreFields.accept(fields);
          batch.add(fields);
          if (batch.size() == BATCH) {
            send(solr, batch, progress);
          }
        });
    send(solr, batch, progress);
    solr.commit();
  }

  private static void send(SolrClient solr, List<SolrInputDocument> batch, Progress progress)
      throws IOException {
    try {
      if (!batch.isEmpty()) {
        solr.add(batch);
        progress.advance(batch.size());
        batch.clear();
      }
    } catch (SolrServerException e) {
      throw new IOException("indexing failed: " + e.getMessage(), e);
    }
  }
}
