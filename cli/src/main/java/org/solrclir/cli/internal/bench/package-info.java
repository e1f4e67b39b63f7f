/** The speed benchmarks, which run on an embedded Solr. */
package org.solrclir.cli.internal.bench;
