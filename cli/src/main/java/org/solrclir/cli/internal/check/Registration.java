package org.solrclir.cli.internal.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Adds the missing parts through the Config API, in one request, so that Solr reloads once. */
record Registration(Target target, Cluster cluster, String prefix, Report report) {
  void add(List<Part> missing) {
    if (missing.isEmpty()) {
      return;
    }
    if (!cluster.complete()) {
      report.error(
          "nothing was registered, since not every node of the collection could be checked",
          "run this again when all can be, or make sure of the jar on each and paste this into solrconfig.xml:");
      printXml(missing);
      return;
    }
    send(prefix.isEmpty() ? loadable(missing) : missing);
  }

  private void send(List<Part> parts) {
    if (parts.isEmpty()) {
      return;
    }
    String commands =
        parts.stream().map(part -> part.command(prefix)).collect(Collectors.joining(",", "{", "}"));
    try {
      target.collection().send("/config", Target.withJson(), commands);
      report.ok("added " + parts.stream().map(Part::name).collect(Collectors.joining(", ")));
    } catch (IOException e) {
      explain(e, parts);
    }
  }

  /**
   * The parts whose classes every node has. Solr checks a class only on the node that takes the
   * request, and a core on another node would then fail to load.
   */
  private List<Part> loadable(List<Part> missing) {
    List<Part> parts = new ArrayList<>(missing);
    for (Node node : cluster.nodes()) {
      ClassProbe.Result jar = ClassProbe.ask(target, node, Part.PARSER);
      if (jar == ClassProbe.Result.ABSENT) {
        report.error(
            "nothing was registered, since " + node.name() + " lacks the jar",
            JarCheck.COPY_THE_JAR);
        return List.of();
      }
      if (jar == ClassProbe.Result.UNKNOWN && cluster.nodes().size() > 1) {
        report.error(
            "nothing was registered, since it cannot be told whether "
                + node.name()
                + " has the jar",
            "make sure that it has, and paste this into solrconfig.xml:");
        printXml(missing);
        return List.of();
      }
      for (Part part : List.copyOf(parts)) {
        if (!part.equals(Part.PARSER)
            && ClassProbe.ask(target, node, part) == ClassProbe.Result.ABSENT) {
          leaveOut(part, "the jar on " + node.name());
          parts.remove(part);
        }
      }
    }
    return parts;
  }

  private void explain(IOException failure, List<Part> parts) {
    List<Part> absent = parts.stream().filter(part -> ClassProbe.lacks(failure, part)).toList();
    if (absent.contains(Part.PARSER)) {
      report.error(
          "nothing was registered: Solr says \"Error loading class\", so the jar is missing",
          prefix.isEmpty() ? JarCheck.COPY_THE_JAR : "install the package again");
      return;
    }
    if (!absent.isEmpty()) {
      absent.forEach(part -> leaveOut(part, "the jar"));
      send(parts.stream().filter(part -> !absent.contains(part)).toList());
      return;
    }
    if (Target.hasStatus(failure, 403)) {
      report.error(
          "nothing was registered: the configset is immutable, editing is off (disable.configEdit), or the user lacks the permission config-edit",
          "paste this into solrconfig.xml, and reload:");
    } else {
      report.error(
          "Solr did not confirm the registration: " + Report.cause(failure),
          "run this again, or paste this into solrconfig.xml and reload:");
    }
    printXml(parts);
  }

  private void leaveOut(Part part, String jar) {
    report.warning(
        part + " was left out, since " + jar + " is too old to have it",
        "install the newest jar, and run this again");
  }

  private void printXml(List<Part> parts) {
    parts.forEach(part -> report.verbatim(part.xml(prefix)));
  }
}
