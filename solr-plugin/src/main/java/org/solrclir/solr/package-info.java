/**
 * The classes that {@code solrconfig.xml} names. Each is a thin adapter to a package under {@code
 * internal}, which may change in any release. Start at {@link org.solrclir.solr.ClirQParserPlugin}.
 */
package org.solrclir.solr;
