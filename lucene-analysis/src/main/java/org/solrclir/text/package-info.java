/**
 * Normalising text, finding its sentence ends, and reading users' files in any ordinary encoding.
 * May import {@code model}.
 */
package org.solrclir.text;
