/**
 * Scores a translated query a window of documents at a time. May import the packages up to {@code
 * corpus}.
 */
package org.solrclir.internal.scoring;
