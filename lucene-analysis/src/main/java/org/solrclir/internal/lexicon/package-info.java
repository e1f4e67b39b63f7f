/**
 * The lexicon's compiled form, and the layering of rows on it. May import {@code model} and {@code
 * text}.
 */
package org.solrclir.internal.lexicon;
