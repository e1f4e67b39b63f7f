/** How the plugins read their part of {@code solrconfig.xml}. */
package org.solrclir.solr.internal.config;
