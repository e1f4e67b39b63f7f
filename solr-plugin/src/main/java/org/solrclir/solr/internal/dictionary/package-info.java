/** A collection's live dictionary, the route that edits it, and the mining that feeds it. */
package org.solrclir.solr.internal.dictionary;
