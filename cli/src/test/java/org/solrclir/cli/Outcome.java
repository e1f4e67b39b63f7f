package org.solrclir.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one run of the command did. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Clir.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(), err.toString());
  }

  /**
   * A figure of the table that {@code eval} printed, counting the columns after the name from 0.
   */
  double figure(String row, int column) {
    String line =
        out.lines()
            .filter(text -> text.startsWith(row + "  "))
            .findFirst()
            .orElseThrow(() -> new AssertionError(this));
    return Double.parseDouble(
        line.substring(row.length()).replace("%", "").strip().split("\\s+")[column]);
  }
}
