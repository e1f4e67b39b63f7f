package org.solrclir.internal.association;

/**
 * What the text shows of a term and a candidate for its translation.
 *
 * @param text the candidate, as the text spells it
 * @param chiSquare chi-square over the number of pages, from 0 to 1
 * @param cosine the similarity of the two context vectors, from 0 to 1
 * @param nearness the mean of 1 / distance in words, over the term's snippets
 * @param together the number of pages that hold both
 * @param termPages the number of pages that hold the term
 */
public record Association(
    String text, double chiSquare, double cosine, double nearness, long together, long termPages) {}
