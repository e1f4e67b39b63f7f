package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.solr.common.params.MapSolrParams;
import org.solrclir.cli.internal.remote.RemoteCollection;

/**
 * The collection that is checked, and the Solr that serves it. Every request goes to the host that
 * the user named, since Solr forwards a request for another node's core.
 *
 * @param solr the base address, such as {@code http://localhost:8983/solr}
 * @param name the last part of the collection's address
 */
record Target(RemoteCollection collection, RemoteCollection solr, String name) {
  /** A GET below the base address. */
  JsonNode get(String path, String... params) throws IOException {
    return solr.get(path, withJson(params));
  }

  /** A GET below the collection's address. */
  JsonNode read(String path, String... params) throws IOException {
    return collection.get(path, withJson(params));
  }

  /** A search that returns no documents. */
  JsonNode select(String... params) throws IOException {
    Map<String, String> all = withJson(params);
    all.put("rows", "0");
    return collection.ask("/select", new MapSolrParams(all));
  }

  /** Parameters from names and values in turn. Those without a value are left out. */
  static Map<String, String> withJson(String... params) {
    Map<String, String> all = new LinkedHashMap<>(Map.of("wt", "json", "json.nl", "map"));
    for (int i = 0; i < params.length; i += 2) {
      if (!params[i + 1].isEmpty()) {
        all.put(params[i], params[i + 1]);
      }
    }
    return all;
  }

  /** Whether a request failed with this HTTP status. */
  static boolean hasStatus(IOException failure, int status) {
    return String.valueOf(failure.getMessage()).contains(": HTTP " + status);
  }
}
