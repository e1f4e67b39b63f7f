/**
 * Reads counts, co-occurrence and like-sounding words from postings, in a form that shards can add
 * up. May import the packages up to {@code segment}.
 */
package org.solrclir.internal.corpus;
