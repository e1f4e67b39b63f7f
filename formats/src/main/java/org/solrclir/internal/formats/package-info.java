/**
 * Reads users' files: documents ({@code DocFiles}), lists of terms ({@code TermList}) and
 * translation memories ({@code TranslationMemory}). Only the command uses it.
 */
package org.solrclir.internal.formats;
