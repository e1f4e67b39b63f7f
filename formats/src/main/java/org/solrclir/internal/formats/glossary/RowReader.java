package org.solrclir.internal.formats.glossary;

import java.io.IOException;
import java.io.Reader;

/**
 * Hands text to the CSV parser a line at a time, and so knows how far the parser has read. It fails
 * when a row grows too long, as it does after an unclosed quotation mark.
 */
final class RowReader extends Reader {
  /** The longest line, and the longest row of several lines. */
  static final int MAX_CHARS = 1 << 20;

  private final String text;
  private int position;
  private int rowStart;

  RowReader(String text, int start) {
    this.text = text;
    position = start;
    rowStart = start;
  }

  /** Called when the parser has finished a row. */
  void endRow() {
    rowStart = position;
  }

  /** How much the parser has read of the row that it has not finished. */
  int unfinished() {
    return position - rowStart;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (position == text.length()) {
      return -1;
    }
    if (unfinished() > MAX_CHARS + "\r\n".length()) {
      throw new IOException("the row is too long");
    }
    int count = 0;
    while (count < length && position < text.length()) {
      char c = text.charAt(position++);
      into[offset + count++] = c;
      if (c == '\n' || c == '\r') {
        break;
      }
    }
    return count;
  }

  @Override
  public void close() {
    // A string holds no resource.
  }
}
