/** Finds the rules of a language. May import the packages up to {@code lang.zh}. */
package org.solrclir.internal.lang;
