/**
 * Translates a delete by query once, and rewrites it so that it means the same on every replica, in
 * the update log and in peer sync.
 */
package org.solrclir.solr.internal.deletes;
