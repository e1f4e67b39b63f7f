/**
 * Finds the translations of given terms by the company that they keep in mixed text, after Cheng et
 * al. (2004). Start at {@code DirectTranslation}. It may import any earlier package.
 */
package org.solrclir.internal.association;
