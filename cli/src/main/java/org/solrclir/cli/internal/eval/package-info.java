/** Retrieval experiments, which run on an embedded Solr, and their reports. */
package org.solrclir.cli.internal.eval;
