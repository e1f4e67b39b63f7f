package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;

/** Reads each layer of the live dictionary, and says whether its route needs securing. */
record DictionaryCheck(Target target, String route, Report report) {
  private static final List<String> LAYERS = List.of("user", "adapted", "mined");

  void run() {
    LAYERS.forEach(this::checkLayer);
    checkAuthentication();
  }

  private void checkLayer(String layer) {
    String subject = "the dictionary's " + layer + " layer";
    try {
      JsonNode rows = target.read(route, "layer", layer, "rows", "0").path("numFound");
      report.ok(subject + " is sound; rows: " + rows.asLong());
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("is damaged")) {
        String address = target.collection().url() + route + "?layer=" + layer;
        report.error(
            subject + " is damaged",
            "POST a saved copy to "
                + address
                + "&action=replace, or empty it by a POST with action=clear");
      } else if (layer.equals("adapted") && Target.hasStatus(e, 400)) {
        report.note("the dictionary has no adapted layer, which needs a jar newer than 0.1.0");
      } else if (Target.hasStatus(e, 401) || Target.hasStatus(e, 403)) {
        report.note(subject + " is not checked: " + Report.cause(e));
      } else {
        report.error(
            subject + " cannot be read: " + Report.cause(e),
            "see Solr's log, and check its access to ZooKeeper or the core's data folder");
      }
    }
  }

  private void checkAuthentication() {
    try {
      if (!target.get("/admin/info/system").path("security").has("authenticationPlugin")) {
        report.warning(
            "Solr has no authentication, so whoever reaches it can edit the dictionary at " + route,
            "turn on authentication and restrict the permission config-edit, or let no POST through to that route");
      }
    } catch (IOException e) {
      report.note("whether edits at " + route + " are secured cannot be told: " + Report.cause(e));
    }
  }
}
