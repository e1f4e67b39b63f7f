/** The text and snippets of hits, and the labels of facets, in the reader's language. */
package org.solrclir.solr.internal.hits;
