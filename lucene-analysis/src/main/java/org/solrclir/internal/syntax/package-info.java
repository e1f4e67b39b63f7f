/**
 * Syntax: tags words, groups them into chunks, and finds the dependency triples of English and
 * Chinese text. It may import the packages up to {@code phrases}.
 */
package org.solrclir.internal.syntax;
