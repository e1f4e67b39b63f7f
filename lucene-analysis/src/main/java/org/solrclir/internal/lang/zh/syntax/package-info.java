/** Tags Chinese text and finds its triples. May import the packages up to {@code syntax}. */
package org.solrclir.internal.lang.zh.syntax;
