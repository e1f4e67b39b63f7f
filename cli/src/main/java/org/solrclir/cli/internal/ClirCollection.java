package org.solrclir.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Closeable;
import java.io.IOException;
import org.apache.solr.common.params.SolrParams;

/** A collection that has the plugin, in this process or on a server. */
public interface ClirCollection extends Closeable {
  /**
   * The response of a handler such as {@code /select}, as Solr writes it in JSON.
   *
   * @throws InputException with Solr's message, if it refuses the request
   */
  JsonNode ask(String handler, SolrParams params) throws IOException;
}
