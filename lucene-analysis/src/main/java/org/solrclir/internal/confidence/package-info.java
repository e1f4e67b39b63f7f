/**
 * Estimates the probability that a candidate renders its word. May import the packages up to {@code
 * internal.select}.
 */
package org.solrclir.internal.confidence;
