/**
 * The bilingual dictionary: its compiled form, users' lexicon files, and the layering of one on the
 * other. May import {@code model} and {@code text}.
 */
package org.solrclir.lexicon;
