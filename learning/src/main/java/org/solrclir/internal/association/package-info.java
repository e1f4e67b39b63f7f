/**
 * Finds the translations of given terms by co-occurrence in mixed text, after Cheng et al. (2004).
 * Start at {@code DirectTranslation}. It may import the library, and no other package of this
 * module.
 */
package org.solrclir.internal.association;
