/**
 * What the pipeline shares with the built-in strategies. May import the packages up to {@code
 * syntax}.
 */
package org.solrclir.internal.select;
