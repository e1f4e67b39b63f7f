package org.solrclir.internal.corpus;

import java.util.List;
import java.util.Map;

/**
 * The ways of spelling a word that is known only by its sound. A word matches if it can be cut into
 * one piece for each step, and costs what those pieces cost together.
 *
 * @param steps for each step, the cost of each piece, in the letters a to z; none is negative
 * @param strayCost the cost of a letter that belongs to no piece
 * @param maxCost the most that a match may cost
 */
public record WordPattern(List<Map<String, Float>> steps, float strayCost, float maxCost) {}
