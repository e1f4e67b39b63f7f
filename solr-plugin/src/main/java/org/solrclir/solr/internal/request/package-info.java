/** What a request asks for: its parameters, its fields, its main query and its shards. */
package org.solrclir.solr.internal.request;
