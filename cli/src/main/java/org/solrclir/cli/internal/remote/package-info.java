/** Text from servers that the user names: a Solr collection, or SearXNG's results. */
package org.solrclir.cli.internal.remote;
