/**
 * What the pipeline shares with the built-in strategies. May import the packages up to {@code
 * lang}.
 */
package org.solrclir.internal.select;
