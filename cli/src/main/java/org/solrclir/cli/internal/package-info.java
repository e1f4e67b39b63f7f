/**
 * The work behind the command's options. Nothing here or below knows of the command line's parser.
 */
package org.solrclir.cli.internal;
