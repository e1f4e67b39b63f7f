package org.solrclir.cli.internal.server;

/** A part of the configsets that a property turns on or off. */
public enum Switch {
  /** Mining terms from documents as they are indexed. */
  MINING("clir.mining"),
  /** Counting the documents' dependency triples. */
  TRIPLES("clir.triples"),
  /** Solr's caches of filters and of queries' results. */
  RESULT_CACHES("clir.resultCaches"),
  /** Loading the lexicon and its tables with the core, and not when a query needs them. */
  WARM_UP("clir.warmUp");

  private final String property;

  Switch(String property) {
    this.property = property;
  }

  /** The name of the property, of the system or of a core. */
  public String property() {
    return property;
  }
}
