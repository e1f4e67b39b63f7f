/** What other packages share of the tokenizer. May import the packages up to {@code segment}. */
package org.solrclir.internal.segment;
