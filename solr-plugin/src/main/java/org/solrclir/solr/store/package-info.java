/**
 * Large values that belong to one collection and change while it runs. They live in ZooKeeper in
 * the cloud, and in the core's data folder otherwise. Imports nothing of this project.
 */
package org.solrclir.solr.store;
