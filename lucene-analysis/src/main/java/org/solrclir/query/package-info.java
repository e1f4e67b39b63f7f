/** A translation as a weighted Lucene query. May import the packages up to {@code translate}. */
package org.solrclir.query;
