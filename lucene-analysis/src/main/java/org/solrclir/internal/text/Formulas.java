package org.solrclir.internal.text;

import java.util.regex.Pattern;

/** Keeps a cell's text from being taken for a formula, a quotation or a comment. */
public final class Formulas {
  /** Spreadsheets run a cell that starts with one of these, unless an apostrophe comes first. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\"#].*");

  private Formulas() {}

  /** The cell, after an apostrophe if it needs one. */
  public static String escape(String cell) {
    return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
  }

  /** Undoes {@link #escape}. */
  public static String unescape(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
