/**
 * Learns lexicon rows from terms that stand beside their English, as in 银行（bank）, after Wu, Lin and
 * Chang (2005). Start at {@code TermMiner}. It may import the library, and no other package of this
 * module.
 */
package org.solrclir.internal.mining;
