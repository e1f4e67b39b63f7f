/**
 * From a query's text, by way of its translation and edismax, to a Lucene query. Start at {@link
 * org.solrclir.solr.internal.parser.ClirQParser}.
 */
package org.solrclir.solr.internal.parser;
