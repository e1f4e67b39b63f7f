/** Gathers the data that the coefficients are fitted to, and cross-validates them. */
package org.solrclir.cli.internal.fit;
