/** A core's translation service, with its cache, its time limit and its metrics. */
package org.solrclir.solr.internal.translation;
