/** A translation as the {@code clir} section of a response, and back again from JSON. */
package org.solrclir.solr.internal.section;
