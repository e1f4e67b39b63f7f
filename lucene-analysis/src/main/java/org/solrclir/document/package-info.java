/**
 * Documents: translates running text well enough to give its gist. It may import every other
 * package.
 */
package org.solrclir.document;
