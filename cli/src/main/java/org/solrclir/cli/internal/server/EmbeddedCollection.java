package org.solrclir.cli.internal.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.JSONResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/** The demo's collection in this process, with no server, for commands that only search it. */
public final class EmbeddedCollection implements ClirCollection {
  private static final String QUERY_TRIPLES = "query-triples.bin";

  private static final String OVERLAY =
      """
      {"queryParser": {"clir": {
        "name": "clir", "class": "org.solrclir.solr.ClirQParserPlugin", "triples": "%s",
        "warmUp": false}}}
      """
          .replace("%s", QUERY_TRIPLES);

  private final SolrHome home;
  private final EmbeddedSolrServer solr;

  /** A temporary collection, with only these parts of its configset turned on. */
  public EmbeddedCollection(Language language, Switch... on) throws IOException {
    this(null, language, Set.of(on), null);
  }

  /**
   * A collection with only these parts of its configset turned on.
   *
   * @param folder where it is kept, or null for a temporary place
   * @param queryTriples a table of the query language's triples, or null for the plugin's own
   */
  public EmbeddedCollection(Path folder, Language language, Set<Switch> on, Path queryTriples)
      throws IOException {
    home = new SolrHome(folder, language, 1);
    try {
      Path conf =
          home.addCore(
              Stream.of(Switch.values())
                  .map(part -> part.property() + '=' + on.contains(part))
                  .toList());
      if (queryTriples != null) {
        Files.copy(queryTriples, conf.resolve(QUERY_TRIPLES));
        Files.writeString(conf.resolve("configoverlay.json"), OVERLAY);
      }
      solr = new EmbeddedSolrServer(home.path(), SolrHome.COLLECTION);
    } catch (IOException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(home);
      throw e;
    }
  }

  public EmbeddedSolrServer solr() {
    return solr;
  }

  /** The configset's schema. */
  public IndexSchema schema() {
    try (SolrCore core = solr.getCoreContainer().getCore(SolrHome.COLLECTION)) {
      return core.getLatestSchema();
    }
  }

  /** Adds rows to the user's dictionary. */
  public void addLexicon(List<LexiconRow> rows) throws IOException, SolrServerException {
    if (rows.isEmpty()) {
      return;
    }
    StringBuilder file = new StringBuilder();
    LexiconFile.write(rows, file);
    SolrParams form = new ModifiableSolrParams().set("lexicon", file.toString());
    solr.request(new GenericSolrRequest(SolrRequest.METHOD.POST, "/clir/lexicon", form));
  }

  /** The {@code clir} section for a query. */
  public ClirSection translate(String query, SolrParams options)
      throws IOException, SolrServerException {
    ModifiableSolrParams params =
        new ModifiableSolrParams(options).set("qt", "/clir/translate").set("q", query);
    return new ClirSection(
        new ObjectMapper().valueToTree(solr.query(params).getResponse().get("clir")));
  }

  @Override
  public JsonNode ask(String handler, SolrParams params) throws IOException {
    try (SolrCore core = solr.getCoreContainer().getCore(SolrHome.COLLECTION);
        SolrQueryRequest request = new SolrQueryRequestBase(core, params) {}) {
      SolrQueryResponse response = new SolrQueryResponse();
      SolrRequestInfo.setRequestInfo(new SolrRequestInfo(request, response));
      try {
        core.execute(core.getRequestHandler(handler), request, response);
        if (response.getException() != null) {
          throw new InputException(handler, response.getException().getMessage());
        }
        StringWriter json = new StringWriter();
        new JSONResponseWriter().write(json, request, response);
        return new ObjectMapper().readTree(json.toString());
      } finally {
        SolrRequestInfo.clearRequestInfo();
      }
    }
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(solr, home);
  }
}
