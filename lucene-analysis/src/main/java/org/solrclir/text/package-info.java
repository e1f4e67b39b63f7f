/** Marking sentence ends in an index, and the error for a file that cannot be read. */
package org.solrclir.text;
