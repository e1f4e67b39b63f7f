/**
 * Serves the search page, whose files are this package's resources. The page reaches the rest of
 * the plugin over HTTP, as any client does.
 */
package org.solrclir.solr.internal.ui;
