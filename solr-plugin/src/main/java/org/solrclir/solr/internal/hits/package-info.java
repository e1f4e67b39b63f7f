/** The text and snippets of hits, in the reader's language. */
package org.solrclir.solr.internal.hits;
