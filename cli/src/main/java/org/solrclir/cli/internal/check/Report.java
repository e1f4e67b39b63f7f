package org.solrclir.cli.internal.check;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints findings as they come, one line each, and remembers whether any was an error. */
public final class Report {
  private static final int MAX_QUOTED = 300;

  private final PrintWriter out;
  private int errors;

  /** A report that is printed to {@code out}. */
  public Report(PrintWriter out) {
    this.out = out;
  }

  void ok(String finding) {
    print("ok", finding);
  }

  /** Something optional is missing, or something could not be checked. */
  void note(String finding) {
    print("note", finding);
  }

  /** Search works, but worse or less safely than it could. */
  void warning(String finding, String fix) {
    print("warning", finding + ". Fix: " + fix);
  }

  void error(String finding, String fix) {
    errors++;
    print("error", finding + ". Fix: " + fix);
  }

  /** Prints a line for the user to copy. */
  void verbatim(String line) {
    out.println("    " + line);
  }

  /** Whether anything is wrong. */
  public boolean hasErrors() {
    return errors > 0;
  }

  /** The start of a failure's message, which may go on with a server's stack trace. */
  static String cause(IOException failure) {
    String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return line.length() > MAX_QUOTED ? line.substring(0, MAX_QUOTED) + "..." : line;
  }

  private void print(String level, String text) {
    out.printf(Locale.ROOT, "%-7s %s%n", level, text.replaceAll("\\p{Cc}+", " "));
  }
}
