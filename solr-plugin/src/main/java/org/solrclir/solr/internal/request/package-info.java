/** What a request asks for: its parameters, strategy, fields and shards. */
package org.solrclir.solr.internal.request;
