/**
 * The fitted coefficients, and the features that they weigh. May import the packages up to {@code
 * text}.
 */
package org.solrclir.internal.weights;
