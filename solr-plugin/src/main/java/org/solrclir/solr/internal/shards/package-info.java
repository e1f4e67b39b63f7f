/**
 * One translation for all shards: their statistics come to the coordinator, and its translation
 * goes back to them.
 */
package org.solrclir.solr.internal.shards;
