/**
 * The strategies that weigh a word's translations, one class each. May import the packages from
 * {@code model} to {@code corpus}, and {@code names} and {@code phrases}.
 */
package org.solrclir.select;
