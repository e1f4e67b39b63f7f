package org.solrclir.solr.internal.store;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.OptionalLong;
import org.apache.lucene.util.IOUtils;

/**
 * A value in a file: a magic number, the format's version, a count of writes and the compressed
 * bytes. A new version is forced to disk under another name and then renamed, so a crash at any
 * moment leaves the old one or the new.
 */
final class FileValue implements StoredValue {
  private static final int MAGIC = 0x434C4952;
  private static final int FORMAT = 1;
  private static final int HEADER_BYTES = 2 * Integer.BYTES + Long.BYTES;

  /** What shows that the file was changed from outside: cut short, say, or put back. */
  private record Stamp(long size, FileTime modified) {}

  private final Path file;
  private Stamp seen;
  private long version = UNWRITTEN;

  FileValue(Path file) {
    this.file = file.toAbsolutePath();
  }

  @Override
  public synchronized long version() throws IOException {
    if (Files.notExists(file)) {
      return UNWRITTEN;
    }
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    Stamp stamp = new Stamp(attributes.size(), attributes.lastModifiedTime());
    if (!stamp.equals(seen)) {
      seen = stamp;
      version++;
    }
    return version;
  }

  @Override
  public synchronized Snapshot read() throws IOException {
    if (Files.notExists(file)) {
      return Snapshot.NONE;
    }
    try (DataInputStream in = open()) {
      readHeader(in);
      return new Snapshot(version(), Compression.expand(in, file));
    }
  }

  private DataInputStream open() throws IOException {
    return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
  }

  /** Returns the count of writes. */
  private long readHeader(DataInputStream in) throws IOException {
    if (Files.size(file) < HEADER_BYTES || in.readInt() != MAGIC) {
      throw UnreadableException.damaged(file);
    }
    int format = in.readInt();
    if (format != FORMAT) {
      throw format > FORMAT ? UnreadableException.newer(file) : UnreadableException.damaged(file);
    }
    return in.readLong();
  }

  private long writes() throws IOException {
    try (DataInputStream in = open()) {
      return readHeader(in);
    } catch (NoSuchFileException | UnreadableException e) {
      return 0;
    }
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
      out.writeLong(writes() + 1);
      out.write(Compression.compress(bytes));
    }
    IOUtils.fsync(pending, false);
    Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    IOUtils.fsync(folder, true);
    // Two quick writes can have the same size and time.
    seen = null;
    return OptionalLong.of(version());
  }

  @Override
  public synchronized String keepCopy() throws IOException {
    int number = 0;
    Path kept;
    do {
      kept = file.resolveSibling(file.getFileName() + ".damaged-" + ++number);
    } while (Files.exists(kept));
    Files.copy(file, kept);
    IOUtils.fsync(kept, false);
    IOUtils.fsync(kept.getParent(), true);
    return kept.toString();
  }

  @Override
  public String toString() {
    return file.toString();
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
