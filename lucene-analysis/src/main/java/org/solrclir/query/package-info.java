/** A translation as a weighted Lucene query. May import any other package. */
package org.solrclir.query;
