/** What the translator shares with the Solr plugin: the cheaper translation of long queries. */
package org.solrclir.internal.translate;
