/**
 * Tagged sentences, their chunks and their dependency triples, as values. May import the packages
 * up to {@code model}.
 */
package org.solrclir.internal.syntax;
