/**
 * Large values that belong to one collection and change while it runs. They live in ZooKeeper in
 * the cloud, and in the core's data folder otherwise.
 */
package org.solrclir.solr.internal.store;
