/**
 * The strategies that weigh a word's translations, one class each. May import the packages up to
 * {@code syntax}.
 */
package org.solrclir.select;
