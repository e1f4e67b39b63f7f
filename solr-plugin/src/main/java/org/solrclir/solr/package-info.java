/**
 * The Solr side of the plugin: the {@code clir} query parser and its request handlers. Start at
 * {@link org.solrclir.solr.ClirQParserPlugin}.
 */
package org.solrclir.solr;
