/**
 * Learning word translations from translated phrases and sentences. May import {@code model},
 * {@code text}, {@code lexicon}, {@code segment} and {@code corpus}.
 */
package org.solrclir.internal.phrases;
