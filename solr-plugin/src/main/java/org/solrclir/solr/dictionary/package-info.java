/** A collection's live dictionary, and its route. Imports the library and {@code solr.store}. */
package org.solrclir.solr.dictionary;
