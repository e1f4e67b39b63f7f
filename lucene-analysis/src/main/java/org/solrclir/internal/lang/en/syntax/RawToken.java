package org.solrclir.internal.lang.en.syntax;

/** A word or punctuation mark that has no tag yet, normalised, and where the text has it. */
record RawToken(String text, int start, int end) {}
