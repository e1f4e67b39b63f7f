/**
 * Cutting Chinese text into words, and the Lucene tokenizer that does so. May import {@code model},
 * {@code text} and {@code lexicon}.
 */
package org.solrclir.segment;
