/**
 * Saves round trips to the shards, by asking ahead for what a translation is likely to need. It
 * knows nothing of Solr.
 */
package org.solrclir.solr.internal.prefetch;
