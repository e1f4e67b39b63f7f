/** Previews adapted rows on a collection, and loads them into its adapted layer. */
package org.solrclir.cli.internal.apply;
