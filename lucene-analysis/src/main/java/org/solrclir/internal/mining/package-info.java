/** Learns lexicon rows from text that mixes Chinese and English. May import any earlier package. */
package org.solrclir.internal.mining;
