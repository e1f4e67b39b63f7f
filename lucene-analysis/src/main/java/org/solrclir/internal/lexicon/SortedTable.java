package org.solrclir.internal.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * An immutable map from strings to bytes, in one array. Keys are sorted and share their prefixes
 * within blocks of sixteen; each has an ordinal, by which other tables refer to it.
 *
 * <p>An FST would serve, but Lucene's way of loading one differs between the 9.x releases that this
 * library must run on, and it cannot look a key up by ordinal.
 */
final class SortedTable {
  private static final int BLOCK = 16;

  /** The longest key, in UTF-8 bytes. */
  static final int MAX_KEY_BYTES = 255;

  private final int size;
  private final int[] blockStarts;
  private final byte[] data;

  /** The {@link #head} of each block's first key, so that a search seldom has to touch the data. */
  private final long[] heads;

  SortedTable(DataInput in) throws IOException {
    size = in.readVInt();
    blockStarts = new int[(size + BLOCK - 1) / BLOCK];
    for (int i = 0; i < blockStarts.length; i++) {
      blockStarts[i] = in.readVInt();
    }
    data = new byte[in.readVInt()];
    in.readBytes(data, 0, data.length);
    heads = new long[blockStarts.length];
    Arrays.setAll(heads, i -> head(data, blockStarts[i] + 2, data[blockStarts[i] + 1] & 0xFF));
  }

  /** A key's first eight bytes, padded with zeros. */
  private static long head(byte[] bytes, int from, int length) {
    long head = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      head = head << Byte.SIZE | (i < length ? bytes[from + i] & 0xFF : 0);
    }
    return head;
  }

  /** A table with no keys and no data. */
  static SortedTable empty() throws IOException {
    return new SortedTable(new ByteArrayDataInput(new byte[] {0, 0}));
  }

  /** Writes the value of one key. */
  @FunctionalInterface
  interface ValueWriter {
    void write(String key, DataOutput out) throws IOException;
  }

  /** The keys in the order that gives them their ordinals. */
  static List<String> sort(Collection<String> keys) {
    return keys.parallelStream().map(BytesRef::new).sorted().map(BytesRef::utf8ToString).toList();
  }

  static void write(DataOutput out, List<String> sortedKeys, ValueWriter values)
      throws IOException {
    ByteBuffersDataOutput data = new ByteBuffersDataOutput();
    ByteBuffersDataOutput value = ByteBuffersDataOutput.newResettableInstance();
    out.writeVInt(sortedKeys.size());
    byte[] previous = {};
    for (int i = 0; i < sortedKeys.size(); i++) {
      byte[] key = sortedKeys.get(i).getBytes(UTF_8);
      if (key.length > MAX_KEY_BYTES) {
        throw new IllegalArgumentException("term too long: " + sortedKeys.get(i));
      }
      int shared = i % BLOCK == 0 ? 0 : Arrays.mismatch(previous, key);
      if (i % BLOCK == 0) {
        out.writeVInt(Math.toIntExact(data.size()));
      }
      data.writeByte((byte) shared);
      data.writeByte((byte) (key.length - shared));
      data.writeBytes(key, shared, key.length - shared);
      value.reset();
      values.write(sortedKeys.get(i), value);
      data.writeVInt(Math.toIntExact(value.size()));
      value.copyTo(data);
      previous = key;
    }
    out.writeVInt(Math.toIntExact(data.size()));
    data.copyTo(out);
  }

  int size() {
    return size;
  }

  long bytesUsed() {
    return data.length + (long) (Integer.BYTES + Long.BYTES) * blockStarts.length;
  }

  /** The entry with this key. */
  Optional<Entry> find(String key) {
    byte[] target = key.getBytes(UTF_8);
    return ceiling(target).filter(entry -> entry.compareTo(target) == 0);
  }

  /** Whether any key starts with {@code prefix}. */
  boolean hasPrefix(String prefix) {
    return ceiling(prefix.getBytes(UTF_8)).filter(e -> e.key().startsWith(prefix)).isPresent();
  }

  /** The entry with this ordinal. */
  Entry get(int ordinal) {
    Entry entry = new Entry(ordinal / BLOCK);
    while (entry.ordinal < ordinal) {
      entry.next();
    }
    return entry;
  }

  /** Visits the entries in order, with their ordinals. An entry is valid only during its visit. */
  void forEach(ObjIntConsumer<Entry> visitor) {
    Entry entry = null;
    for (int ordinal = 0; ordinal < size; ordinal++) {
      if (entry == null) {
        entry = new Entry(0);
      } else {
        entry.next();
      }
      visitor.accept(entry, ordinal);
    }
  }

  private Optional<Entry> ceiling(byte[] target) {
    if (size == 0) {
      return Optional.empty();
    }
    long head = head(target, 0, target.length);
    int low = 0;
    int high = blockStarts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      int order = Long.compareUnsigned(heads[middle], head);
      if (order == 0) {
        int from = blockStarts[middle] + 2;
        int to = from + (data[from - 1] & 0xFF);
        order = Arrays.compareUnsigned(data, from, to, target, 0, target.length);
      }
      if (order <= 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Entry entry = new Entry(low);
    while (entry.compareTo(target) < 0) {
      if (entry.ordinal == size - 1) {
        return Optional.empty();
      }
      entry.next();
    }
    return Optional.of(entry);
  }

  /** A key and its value. */
  final class Entry {
    private final ByteArrayDataInput in = new ByteArrayDataInput(data);
    private byte[] key = new byte[32];
    private int keyLength;
    private int valueLength;
    private int ordinal;

    private Entry(int block) {
      in.setPosition(blockStarts[block]);
      ordinal = block * BLOCK - 1;
      next();
    }

    private void next() {
      in.skipBytes(valueLength);
      int shared = in.readByte() & 0xFF;
      keyLength = shared + (in.readByte() & 0xFF);
      key = ArrayUtil.grow(key, keyLength);
      in.readBytes(key, shared, keyLength - shared);
      valueLength = in.readVInt();
      ordinal++;
    }

    private int compareTo(byte[] target) {
      return Arrays.compareUnsigned(key, 0, keyLength, target, 0, target.length);
    }

    String key() {
      return new String(key, 0, keyLength, UTF_8);
    }

    ByteArrayDataInput value() {
      return new ByteArrayDataInput(data, in.getPosition(), valueLength);
    }

    ByteBuffer buffer() {
      return ByteBuffer.wrap(data, in.getPosition(), valueLength).slice();
    }

    /** The value, where it is text. */
    String text() {
      return new String(data, in.getPosition(), valueLength, UTF_8);
    }
  }
}
