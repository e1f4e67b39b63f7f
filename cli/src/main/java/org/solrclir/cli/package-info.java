/** The {@code clir} command. Results go to standard output, and all else to standard error. */
package org.solrclir.cli;
