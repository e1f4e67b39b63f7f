/**
 * Suggestions while typing: the lexicon's completions, counted in the index and checked by a
 * search. May import the packages up to {@code parser}.
 */
package org.solrclir.solr.internal.suggest;
