package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The nodes that hold the collection. A standalone Solr is one node.
 *
 * @param complete whether these are all of them
 */
record Cluster(List<Node> nodes, boolean complete) {
  /** Finds the nodes, and reports those that cannot be asked. */
  static Cluster find(Target target, Report report) throws IOException {
    String host = URI.create(target.solr().url()).getRawAuthority();
    List<String> cores = List.of(target.name());
    JsonNode system;
    try {
      system = target.read("/admin/system");
    } catch (IOException e) {
      report.note("whether there are other nodes cannot be told: " + Report.cause(e));
      return new Cluster(List.of(new Node(host, cores, MissingNode.getInstance())), false);
    }
    List<Node> answering = List.of(new Node(system.path("node").asText(host), cores, system));
    if (!system.has("zkHost")) {
      return new Cluster(answering, true);
    }
    try {
      return inCloud(target, status(target), report);
    } catch (IOException e) {
      report.note(
          "only one node is checked, since the others cannot be listed: " + Report.cause(e));
      return new Cluster(answering, false);
    }
  }

  /** The status of the collection that the address names: by its name, an alias or a core. */
  private static JsonNode status(Target target) throws IOException {
    String collection = target.name().replaceFirst("_shard[\\d_]+_replica_[ntp]\\d+$", "");
    JsonNode status =
        target
            .get("/admin/collections", "action", "CLUSTERSTATUS", "collection", collection)
            .path("cluster");
    if (status.path("collections").size() != 1) {
      throw new IOException(collection + " is an alias of several collections; check each of them");
    }
    return status;
  }

  private static Cluster inCloud(Target target, JsonNode status, Report report) {
    Set<String> live = new TreeSet<>();
    status.path("live_nodes").forEach(node -> live.add(node.asText()));
    Set<String> holders = new TreeSet<>();
    Map<String, List<String>> active = new TreeMap<>();
    for (JsonNode replica : status.path("collections").findParents("node_name")) {
      String node = replica.path("node_name").asText();
      String core = replica.path("core").asText();
      String state = live.contains(node) ? replica.path("state").asText() : "down";
      holders.add(node);
      if (state.equals("active")) {
        active.computeIfAbsent(node, first -> new ArrayList<>()).add(core);
      } else if (state.equals("recovering")) {
        report.note(node + ": the replica " + core + " is recovering, and is not checked");
      } else {
        report.error(
            node + ": the replica " + core + " is " + state,
            live.contains(node)
                ? "see that node's log; if it says \"Error loading class\", "
                    + JarCheck.COPY_THE_JAR
                : "start that node, or delete the replica");
      }
    }
    List<Node> nodes = new ArrayList<>();
    active.forEach(
        (node, cores) -> {
          try {
            nodes.add(new Node(node, cores, target.get('/' + cores.get(0) + "/admin/system")));
          } catch (IOException e) {
            report.error(node + " does not answer: " + Report.cause(e), "see that node's log");
          }
        });
    live.removeAll(holders);
    if (!live.isEmpty()) {
      report.note(
          "whether the jar is on "
              + String.join(", ", live)
              + " cannot be told, since the collection has no replica there; a node needs it before it gets one");
    }
    return new Cluster(nodes, nodes.size() == holders.size());
  }
}
