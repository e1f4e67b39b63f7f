/**
 * Text in, a {@link org.solrclir.model.Translation} out. Start at {@link
 * org.solrclir.translate.Translator}. May import the packages up to {@code pipeline}.
 */
package org.solrclir.translate;
