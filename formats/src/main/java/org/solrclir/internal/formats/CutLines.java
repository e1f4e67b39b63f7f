package org.solrclir.internal.formats;

import java.io.IOException;
import java.io.Reader;

/** Drops what a line has beyond a limit, so that reading one takes bounded memory. */
final class CutLines extends Reader {
  private final Reader in;
  private final int limit;
  private long column;

  CutLines(Reader in, int limit) {
    this.in = in;
    this.limit = limit;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int kept = 0;
    while (kept == 0 && length > 0) {
      int count = in.read(into, offset, length);
      if (count < 0) {
        return -1;
      }
      for (int i = offset; i < offset + count; i++) {
        column = into[i] == '\n' || into[i] == '\r' ? 0 : column + 1;
        if (column <= limit) {
          into[offset + kept++] = into[i];
        }
      }
    }
    return kept;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
