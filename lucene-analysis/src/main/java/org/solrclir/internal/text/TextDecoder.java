package org.solrclir.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.solrclir.text.InputException;

/**
 * Opens users' text files, whether in UTF-8, UTF-16, GB18030, Big5 or Windows-1252, with or without
 * a byte order mark. Bytes that do not fit the file's encoding raise an {@link InputException} with
 * their line number.
 */
public final class TextDecoder {
  private static final int SAMPLE_BYTES = 1 << 16;

  private final CharacterFrequency frequency;

  /** A decoder that tells GB18030 from Big5 in a short file by these frequencies. */
  public TextDecoder(CharacterFrequency frequency) {
    this.frequency = frequency;
  }

  /** Streams the file's text. */
  public BufferedReader open(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(file.toString(), "no such file");
    }
    return open(Files.newInputStream(file), file.toString());
  }

  /**
   * Streams the text; closing the reader closes {@code bytes}.
   *
   * @param source the name of the input in error messages
   */
  public BufferedReader open(InputStream bytes, String source) {
    return new BufferedReader(new DecodingReader(bytes, source, false));
  }

  /**
   * Streams text that someone may be typing: a line is handed over without waiting for the next, so
   * the encoding may have to be judged from that line alone.
   */
  public BufferedReader openLive(InputStream bytes, String source) {
    return new BufferedReader(new DecodingReader(bytes, source, true));
  }

  /** Passes ASCII through, and detects the encoding at the first bytes that are not. */
  private final class DecodingReader extends Reader {
    private final InputStream in;
    private final String source;
    private final boolean live;
    private final ByteBuffer bytes = ByteBuffer.allocate(SAMPLE_BYTES).flip();
    private final CharBuffer chars = CharBuffer.allocate(SAMPLE_BYTES).flip();
    private CharsetDecoder decoder;
    private boolean started;
    private boolean exhausted;
    private long line = 1;

    DecodingReader(InputStream in, String source, boolean live) {
      this.in = in;
      this.live = live;
      this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      while (!chars.hasRemaining()) {
        if (exhausted && !bytes.hasRemaining()) {
          return -1;
        }
        decodeMore();
      }
      int count = Math.min(length, chars.remaining());
      chars.get(into, offset, count);
      return count;
    }

    private void decodeMore() throws IOException {
      fill();
      chars.clear();
      if (!started) {
        Encodings.utf16(sample()).ifPresent(charset -> decoder = charset.newDecoder());
      }
      if (decoder == null) {
        copyAsciiLines();
      }
      if (chars.position() == 0) {
        if (decoder == null) {
          decoder = Encodings.detect(sample(), frequency).newDecoder();
        }
        if (decoder.decode(bytes, chars, exhausted).isError() && chars.position() == 0) {
          throw new InputException(
              source, line, "these bytes are not " + decoder.charset() + " text; save as UTF-8");
        }
      }
      chars.flip();
      line += chars.chars().filter(c -> c == '\n').count();
      if (!started && chars.hasRemaining() && chars.get(0) == '\uFEFF') {
        chars.get();
      }
      started = true;
    }

    /** Stops at a line's start, so that the sample shows the words around its first accent. */
    private void copyAsciiLines() {
      int end = 0;
      int lineStart = 0;
      while (end < bytes.limit() && bytes.get(end) >= 0) {
        lineStart = bytes.get(end++) == '\n' ? end : lineStart;
      }
      for (int left = end == bytes.limit() ? end : lineStart; left > 0; left--) {
        chars.put((char) bytes.get());
      }
    }

    private void fill() throws IOException {
      bytes.compact();
      while (bytes.hasRemaining() && !exhausted && !isWaitingAtLineEnd()) {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0));
      }
      bytes.flip();
    }

    private boolean isWaitingAtLineEnd() throws IOException {
      return live
          && bytes.position() > 0
          && bytes.get(bytes.position() - 1) == '\n'
          && in.available() == 0;
    }

    private byte[] sample() {
      return Arrays.copyOf(bytes.array(), bytes.limit());
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
