/**
 * Reads users' files: documents ({@code DocFiles}), lists of terms ({@code TermList}) and
 * translation memories ({@code TranslationMemory}). The plugin includes only what the package
 * {@code glossary} needs.
 */
package org.solrclir.internal.formats;
