/**
 * Term and co-occurrence statistics of the fields being searched. Start at {@link
 * org.solrclir.corpus.Statistics}. May import the packages up to {@code segment}.
 */
package org.solrclir.corpus;
