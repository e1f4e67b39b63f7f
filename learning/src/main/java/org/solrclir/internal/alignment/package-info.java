/**
 * Learns word translations from translated documents, sentences and phrases. Start at {@code
 * LexiconLearner}. It may import the packages up to {@code segment}.
 */
package org.solrclir.internal.alignment;
