/** The collections and files between which {@code clir copy} copies a live dictionary. */
package org.solrclir.cli.internal.backup;
