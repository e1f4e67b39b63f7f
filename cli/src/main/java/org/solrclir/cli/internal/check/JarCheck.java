package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.solrclir.solr.internal.config.PluginVersion;

/** Checks that every node has the jar, and in the same version. */
record JarCheck(Target target, Cluster cluster, Report report) {
  static final String COPY_THE_JAR = "copy the plugin's jar into SOLR_HOME/lib, and restart";

  private static final String PACKAGE = "solr-clir";
  private static final String UNVERSIONED = "release 0.1.0, which reports no version";

  /** The prefix of the plugin's classes: a package's name and a colon, or empty for lib. */
  String prefix(Config config) {
    return config.prefix().orElseGet(() -> isPackaged() ? PACKAGE + ':' : "");
  }

  private boolean isPackaged() {
    if (cluster.nodes().stream().noneMatch(node -> node.system().has("zkHost"))) {
      return false;
    }
    try {
      return !target.get("/____v2/cluster/package").at("/result/packages/" + PACKAGE).isEmpty();
    } catch (IOException packagesAreOff) {
      return false;
    }
  }

  /** Until the parser is registered, only the jar's presence can be told. */
  void beforeRegistration(String prefix) {
    if (!prefix.isEmpty()) {
      report.ok(
          "the package "
              + prefix.replace(":", "")
              + " is installed, and Solr gives it to every node");
      return;
    }
    for (Node node : cluster.nodes()) {
      ClassProbe.Result jar = ClassProbe.ask(target, node, Part.PARSER);
      if (jar == ClassProbe.Result.PRESENT) {
        report.ok(
            node.name()
                + ": the jar is there; it reports its version once the parser is registered");
      } else if (jar == ClassProbe.Result.ABSENT) {
        report.error(node.name() + ": the jar is missing", COPY_THE_JAR + home(node));
      } else {
        report.note(
            node.name()
                + ": whether the jar is there cannot be told until the parser is registered");
      }
    }
  }

  private static String home(Node node) {
    return node.system().has("solr_home")
        ? " (SOLR_HOME is " + node.system().get("solr_home").asText() + ")"
        : "";
  }

  /** Compares the versions of the parser that the nodes have loaded. */
  void compareVersions(String parser, String prefix) {
    Map<String, List<String>> nodesByVersion = new TreeMap<>();
    for (Node node : cluster.nodes()) {
      try {
        String version = prefix.isEmpty() ? inLib(node) : inPackage(node, parser);
        nodesByVersion.computeIfAbsent(version, first -> new ArrayList<>()).add(node.name());
        if (version.equals(UNVERSIONED)) {
          report.note(node.name() + ": the jar is " + version);
        } else {
          report.ok(node.name() + ": the jar is " + version);
        }
      } catch (IOException e) {
        report.note(node.name() + ": the jar's version cannot be told: " + Report.cause(e));
      }
    }
    if (nodesByVersion.size() > 1) {
      report.error(
          "the nodes have different jars: "
              + nodesByVersion.entrySet().stream()
                  .map(same -> String.join(", ", same.getValue()) + " with " + same.getKey())
                  .collect(Collectors.joining("; ")),
          prefix.isEmpty()
              ? "leave only the newest jar in SOLR_HOME/lib on every node, and restart"
              : "reload the collection");
    }
  }

  private String inLib(Node node) throws IOException {
    JsonNode parser =
        target
            .get(node.path("/admin/mbeans"), "cat", "QUERYPARSER")
            .findPath(Part.PARSER.className());
    if (!parser.has("description")) {
      throw new IOException("the node has not loaded the parser");
    }
    return PluginVersion.in(parser.get("description").asText())
        .map(version -> "version " + version)
        .orElse(UNVERSIONED);
  }

  /** Solr itself knows which version of a package a core has loaded. */
  private String inPackage(Node node, String parser) throws IOException {
    JsonNode loaded =
        target
            .get(node.path("/config/queryParser"), "componentName", parser, "meta", "true")
            .findPath("_packageinfo_");
    if (!loaded.has("version")) {
      throw new IOException("the node has not loaded the package");
    }
    return "version " + loaded.get("version").asText() + " of the package";
  }
}
