/**
 * The steps that propose, decode and expand, and the sources that serve every language. May import
 * the packages up to {@code select}, but no single language.
 */
package org.solrclir.internal.pipeline;
