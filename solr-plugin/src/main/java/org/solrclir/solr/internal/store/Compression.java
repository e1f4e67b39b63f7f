package org.solrclir.solr.internal.store;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The zlib format, whose checksum also shows a value that is damaged or cut short. */
final class Compression {
  private Compression() {}

  static byte[] compress(byte[] bytes) throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(compressed, deflater)) {
      out.write(bytes);
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  static byte[] expand(InputStream compressed, Object place) throws IOException {
    try (InputStream in = new InflaterInputStream(compressed)) {
      return in.readAllBytes();
    } catch (ZipException | EOFException e) {
      throw UnreadableException.damaged(place);
    }
  }
}
