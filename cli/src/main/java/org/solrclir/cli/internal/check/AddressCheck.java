package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.cli.internal.remote.RemoteCollection;

/** Explains why an address did not answer as a core or collection does. */
record AddressCheck(String url, Function<String, RemoteCollection> connect) {
  private static final int MAX_LISTED = 20;
  private static final String EXAMPLE = "as in http://HOST:8983/solr/NAME";

  /** The address without its last part, or itself if it has no path. */
  static String parentOf(String url) {
    return URI.create(url).getRawPath().isEmpty() ? url : url.substring(0, url.lastIndexOf('/'));
  }

  void explain(IOException failure, Report report) {
    String cause = Report.cause(failure);
    if (Target.hasStatus(failure, 401) || Target.hasStatus(failure, 403)) {
      report.error(
          url
              + " refuses to show its configuration (HTTP "
              + (Target.hasStatus(failure, 401) ? 401 : 403)
              + ")",
          "put a user:password with the permission config-read in "
              + RemoteCollection.BASIC_AUTH
              + ", or a token in "
              + RemoteCollection.TOKEN);
    } else if (cause.contains("cannot be reached") || cause.contains("no whole answer")) {
      report.error(cause, "check the host, the port and http or https, and that Solr is running");
    } else if (Stream.of(url, url + "/solr", parentOf(url), parentOf(parentOf(url)))
        .distinct()
        .noneMatch(base -> explainAt(base, cause, report))) {
      report.error(
          url
              + " does not answer as Solr does ("
              + cause.replace(url + ": ", "").replaceFirst("[,;] .*", "")
              + ")",
          "check the host, the port and the path, " + EXAMPLE);
    }
  }

  /** Reports what the Solr at a base address has, or returns false if there is no Solr. */
  private boolean explainAt(String base, String cause, Report report) {
    try (RemoteCollection solr = connect.apply(base)) {
      JsonNode cores = solr.get("/admin/cores", Target.withJson("indexInfo", "false"));
      if (!cores.has("initFailures")) {
        return false;
      }
      String name = url.substring(url.lastIndexOf('/') + 1);
      if (reportLoadFailures(cores, name, report)) {
        return true;
      }
      List<String> names = names(solr, cores);
      if (base.equals(parentOf(url)) && names.contains(name)) {
        report.error(cause, "see Solr's log, or try again once " + name + " has loaded");
      } else {
        report.error(
            url
                + (base.startsWith(url)
                    ? " is Solr itself, not a core or collection"
                    : " is no core or collection"),
            names.isEmpty()
                ? "create one, since this Solr has none"
                : "name one: " + list(base, names));
      }
      return true;
    } catch (IOException noSolrHere) {
      return false;
    }
  }

  private static boolean reportLoadFailures(JsonNode cores, String name, Report report) {
    List<Map.Entry<String, JsonNode>> failures =
        cores.get("initFailures").properties().stream()
            .filter(core -> core.getKey().equals(name) || core.getKey().startsWith(name + "_shard"))
            .toList();
    for (Map.Entry<String, JsonNode> core : failures) {
      String reason = core.getValue().asText().lines().findFirst().orElse("");
      report.error(
          "the core "
              + core.getKey()
              + " did not load: "
              + reason.replaceFirst("^([\\w.]+Exception:)+ ?", ""),
          reason.contains("Error loading class") && reason.contains("org.solrclir")
              ? "the jar is missing or too old; " + JarCheck.COPY_THE_JAR
              : "see Solr's log, correct the cause, and restart");
    }
    return !failures.isEmpty();
  }

  private static List<String> names(RemoteCollection solr, JsonNode cores) throws IOException {
    Set<String> names = new TreeSet<>();
    if (solr.get("/admin/info/system", Target.withJson()).has("zkHost")) {
      solr.get("/admin/collections", Target.withJson("action", "LIST"))
          .path("collections")
          .forEach(name -> names.add(name.asText()));
    } else {
      cores.path("status").fieldNames().forEachRemaining(names::add);
    }
    return List.copyOf(names);
  }

  private static String list(String base, List<String> names) {
    return names.stream()
            .limit(MAX_LISTED)
            .map(name -> base + '/' + name)
            .collect(Collectors.joining(", "))
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }
}
