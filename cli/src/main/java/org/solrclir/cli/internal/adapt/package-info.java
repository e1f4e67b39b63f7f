/** Has a language model translate the terms of an index. */
package org.solrclir.cli.internal.adapt;
