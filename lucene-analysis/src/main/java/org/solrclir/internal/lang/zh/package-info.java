/**
 * Reads Chinese queries, and knows how Chinese translations are written. May import the packages up
 * to {@code lang.en}.
 */
package org.solrclir.internal.lang.zh;
