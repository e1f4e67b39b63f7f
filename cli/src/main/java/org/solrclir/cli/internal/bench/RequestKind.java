package org.solrclir.cli.internal.bench;

import java.util.HashMap;
import java.util.Map;
import org.apache.solr.common.params.ModifiableSolrParams;

/** A kind of search that applications send, by what it adds to the query. */
enum RequestKind {
  EXACT_COUNTS("exact counts"),
  SKIPPING("minExactCount=100", "minExactCount", "100"),
  FACETED(
      "an fq and a facet",
      "fq",
      Workload.SHELF + ":0",
      "facet",
      "true",
      "facet.field",
      Workload.BRAND),
  ALL_WORDS("mm=100%", "mm", "100%"),
  BOOST_QUERY("a bq", "bq", Workload.SHELF + ":0"),
  BOOST_FUNCTION("a boost", "boost", "log(" + Workload.SALES + ")");

  private final String label;
  private final Map<String, String> params = new HashMap<>();

  RequestKind(String label, String... namesAndValues) {
    this.label = label;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      params.put(namesAndValues[i], namesAndValues[i + 1]);
    }
  }

  String label() {
    return label;
  }

  /** A request, with this kind's parameters added. */
  ModifiableSolrParams of(ModifiableSolrParams request) {
    params.forEach(request::set);
    return request;
  }
}
