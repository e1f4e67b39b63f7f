/**
 * Normalising text, and reading users' files in any ordinary encoding. May import {@code model}.
 */
package org.solrclir.internal.text;
