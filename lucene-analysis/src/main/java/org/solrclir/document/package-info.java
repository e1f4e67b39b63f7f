/**
 * Translates running text and HTML pages well enough to give their gist. The work is done in {@code
 * internal.gist} and {@code internal.html}.
 */
package org.solrclir.document;
