/**
 * Fits the coefficients of translation to queries whose translations are known. May import the
 * library.
 */
package org.solrclir.internal.fitting;
