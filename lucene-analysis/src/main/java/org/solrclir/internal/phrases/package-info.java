/**
 * Translates a new phrase on the model of those that the lexicon has. Start at {@code
 * ExampleTranslator}. It may import the packages up to {@code corpus}.
 */
package org.solrclir.internal.phrases;
