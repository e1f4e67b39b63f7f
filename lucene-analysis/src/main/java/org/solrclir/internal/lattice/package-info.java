/**
 * The immutable values that pass between the steps of a translation, and the interfaces through
 * which a language takes part in them. May import the packages up to {@code corpus}.
 */
package org.solrclir.internal.lattice;
