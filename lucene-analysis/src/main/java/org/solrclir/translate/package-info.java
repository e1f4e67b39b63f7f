/**
 * The pipeline: text in, a {@link org.solrclir.model.Translation} out. Start at {@link
 * org.solrclir.translate.Translator}. May import any package but {@code query}.
 */
package org.solrclir.translate;
