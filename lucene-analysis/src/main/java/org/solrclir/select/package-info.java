/**
 * The strategies that weigh a word's translations, one class each. May import the packages up to
 * {@code internal.select}.
 */
package org.solrclir.select;
