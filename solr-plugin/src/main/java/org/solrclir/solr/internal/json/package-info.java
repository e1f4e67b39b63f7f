/** JSON that travels in request parameters, and so is read within limits. */
package org.solrclir.solr.internal.json;
