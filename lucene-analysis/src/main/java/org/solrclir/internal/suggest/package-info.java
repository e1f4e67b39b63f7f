/**
 * Completes a prefix to the lexicon's terms. It does not read the index. May import the packages up
 * to {@code translate}.
 */
package org.solrclir.internal.suggest;
