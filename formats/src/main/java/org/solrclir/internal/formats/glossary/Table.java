package org.solrclir.internal.formats.glossary;

import org.solrclir.internal.text.Rows;
import org.solrclir.text.InputException;

/** Takes the rows of a text file or a sheet. */
interface Table {
  /**
   * Takes a row that is not empty.
   *
   * @param separated whether the row has more than one cell, counting empty ones
   */
  void visit(Rows.Row row, boolean separated) throws InputException;

  /** Takes a row with a quotation mark that closes before its cell ends. */
  void visitMisquoted(Rows.Row row) throws InputException;

  /** Called after the last row. */
  void end() throws InputException;
}
