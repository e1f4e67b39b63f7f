/**
 * Text from servers that the user names: a Solr collection, SearXNG's results, or a page's
 * translation.
 */
package org.solrclir.cli.internal.remote;
