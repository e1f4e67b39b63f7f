/**
 * The clauses of a translated query, the filter of confident ones, their number, and skipping
 * through them. May import the packages up to {@code translate}.
 */
package org.solrclir.internal.query;
