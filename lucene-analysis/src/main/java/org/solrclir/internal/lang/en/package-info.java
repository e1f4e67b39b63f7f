/**
 * Reads English queries, and knows how English translations are written. May import the packages up
 * to {@code lattice}.
 */
package org.solrclir.internal.lang.en;
