/**
 * Puts the translation of a page's text back into its markup. Start at {@code PageRewriter}. It
 * imports only the model packages and jsoup.
 */
package org.solrclir.internal.html;
