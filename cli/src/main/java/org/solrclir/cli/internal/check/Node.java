package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A node that holds some of the collection.
 *
 * @param cores the collection's active cores there, at least one
 * @param system its answer to {@code /admin/system}
 */
record Node(String name, List<String> cores, JsonNode system) {
  /** The path of a handler on one of its cores, below the base address. */
  String path(String handler) {
    return '/' + cores.get(0) + handler;
  }
}
