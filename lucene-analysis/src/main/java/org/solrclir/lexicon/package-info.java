/**
 * The bilingual dictionary and users' lexicon files. Start at {@link org.solrclir.lexicon.Lexicon}.
 * May import {@code model} and {@code text}.
 */
package org.solrclir.lexicon;
