/** Compiles the third-party dictionaries into the bundled lexicon. Runs only during the build. */
package org.solrclir.dictionaries;
