package org.solrclir.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.model.Language;

/** The demo's collection in this process, with no server, for commands that only search it. */
final class EmbeddedCollection implements Closeable {
  private final SolrHome home;
  private final EmbeddedSolrServer solr;

  EmbeddedCollection(Language language) throws IOException {
    this(null, language);
  }

  /** The collection kept in {@code folder}, or in a temporary one if that is null. */
  EmbeddedCollection(Path folder, Language language) throws IOException {
    this(folder, language, new TripleOptions());
  }

  EmbeddedCollection(Path folder, Language language, TripleOptions triples) throws IOException {
    home = new SolrHome(folder, language);
    // What is measured here must rest on the lexicon alone, not on terms mined on the way in.
    try {
      triples.addCore(home, "clir.mining=false");
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(home);
      throw e;
    }
    solr = new EmbeddedSolrServer(home.path(), SolrHome.COLLECTION);
  }

  EmbeddedSolrServer solr() {
    return solr;
  }

  /** Adds a lexicon file's rows to the user's dictionary. */
  void addLexicon(Path file) throws IOException, SolrServerException {
    // Read here first, so that an error names the file.
    StringBuilder rows = new StringBuilder();
    LexiconFile.write(RequestOptions.readLexicon(file), rows);
    SolrParams form = new ModifiableSolrParams().set("lexicon", rows.toString());
    solr.request(new GenericSolrRequest(SolrRequest.METHOD.POST, "/clir/lexicon", form));
  }

  /** The {@code clir} section for a query. */
  JsonNode translate(String query, SolrParams options) throws IOException, SolrServerException {
    ModifiableSolrParams params =
        new ModifiableSolrParams(options).set("qt", "/clir/translate").set("q", query);
    return new ObjectMapper().valueToTree(solr.query(params).getResponse().get("clir"));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(solr, home);
  }
}
