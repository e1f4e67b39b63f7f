/**
 * Term and co-occurrence statistics, read from the postings of the fields being searched. May
 * import {@code model}, {@code text}, {@code lexicon} and {@code segment}.
 */
package org.solrclir.corpus;
