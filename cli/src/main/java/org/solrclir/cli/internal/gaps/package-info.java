/** Finds the words of users' queries that need a dictionary row, by asking a collection. */
package org.solrclir.cli.internal.gaps;
