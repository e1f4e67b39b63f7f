/** Where a query's translation comes from: a sender, the cache, or the library's translator. */
package org.solrclir.solr.internal.translation;
