/** Indexes the dependency triples that the {@code triple} strategy counts. */
package org.solrclir.solr.internal.triples;
