package org.solrclir.internal.formats;

import org.solrclir.internal.text.SentencePair;
import org.solrclir.text.InputException;

/** Takes a file's pairs of texts, each with its line. */
@FunctionalInterface
public interface PairVisitor {
  void visit(long line, SentencePair pair) throws InputException;
}
