package org.solrclir.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;

/** The demo's collection in this process, with no server, for commands that only search it. */
final class EmbeddedCollection implements Closeable {
  private final SolrHome home;
  private final EmbeddedSolrServer solr;

  EmbeddedCollection() throws IOException {
    this(null);
  }

  /** The collection kept in {@code folder}, or in a temporary one if that is null. */
  EmbeddedCollection(Path folder) throws IOException {
    home = new SolrHome(folder);
    home.addCore();
    solr = new EmbeddedSolrServer(home.path(), SolrHome.COLLECTION);
  }

  EmbeddedSolrServer solr() {
    return solr;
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
