package org.solrclir.solr.internal.store;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.OptionalLong;
import org.apache.lucene.util.IOUtils;

/**
 * A value in a file: a magic number, the format's version, the value's version and the compressed
 * bytes. A new version is forced to disk under another name and then renamed, so a crash at any
 * moment leaves the old one or the new.
 */
final class FileValue implements StoredValue {
  private static final int MAGIC = 0x434C4952;
  private static final int FORMAT = 1;
  private static final int HEADER_BYTES = 2 * Integer.BYTES + Long.BYTES;

  private final Path file;

  FileValue(Path file) {
    this.file = file.toAbsolutePath();
  }

  @Override
  public synchronized long version() throws IOException {
    if (Files.notExists(file)) {
      return UNWRITTEN;
    }
    try (DataInputStream in = open()) {
      return readHeader(in);
    }
  }

  @Override
  public synchronized Snapshot read() throws IOException {
    if (Files.notExists(file)) {
      return Snapshot.NONE;
    }
    try (DataInputStream in = open()) {
      return new Snapshot(readHeader(in), Compression.expand(in, file));
    }
  }

  private DataInputStream open() throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  private long readHeader(DataInputStream in) throws IOException {
    if (Files.size(file) < HEADER_BYTES || in.readInt() != MAGIC) {
      throw new IOException(file + " is damaged");
    }
    if (in.readInt() != FORMAT) {
      throw new IOException(file + " needs a newer Solr CLIR");
    }
    return in.readLong();
  }

  @Override
  public synchronized OptionalLong compareAndSet(long expected, byte[] bytes) throws IOException {
    if (version() != expected) {
      return OptionalLong.empty();
    }
    Path folder = file.getParent();
    if (Files.notExists(folder)) {
      Files.createDirectories(folder);
      IOUtils.fsync(folder.getParent(), true);
    }
    Path pending = folder.resolve(file.getFileName() + ".pending");
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(pending))) {
      out.writeInt(MAGIC);
      out.writeInt(FORMAT);
      out.writeLong(expected + 1);
      out.write(Compression.compress(bytes));
    }
    IOUtils.fsync(pending, false);
    Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    IOUtils.fsync(folder, true);
    return OptionalLong.of(expected + 1);
  }

  @Override
  public void watch(Listener listener) {
    // A data folder belongs to one node, so there is nobody else to write.
  }

  @Override
  public void awaitListener(Duration limit) {
    // With no other writer, the listener is never behind.
  }

  @Override
  public void close() {
    // The file is open only while it is read or written.
  }
}
