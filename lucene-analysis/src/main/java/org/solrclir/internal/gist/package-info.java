/**
 * The rule-based translator of running text, after Bian and Chen (2000). Start at {@code
 * GistEngine}. It may import the packages up to {@code syntax}, and knows nothing of HTML.
 */
package org.solrclir.internal.gist;
