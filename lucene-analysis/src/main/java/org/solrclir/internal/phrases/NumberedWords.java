package org.solrclir.internal.phrases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;

/** Words numbered in the order of their bytes, and read in place from a buffer. */
final class NumberedWords {
  /** The number of a word that is not there. */
  static final int ABSENT = -1;

  private static final int HAN_BYTES = 3;

  private final IntBuffer offsets;
  private final byte[] bytes;
  private final int base;

  /** Reads the words at the buffer's position, and moves it past them. */
  NumberedWords(ByteBuffer in) {
    offsets = ints(in);
    bytes = in.array();
    base = in.arrayOffset() + in.position();
    in.position(in.position() + offsets.get(offsets.limit() - 1));
  }

  /** A view of the counted integers at the buffer's position, which moves past them. */
  static IntBuffer ints(ByteBuffer in) {
    int count = in.getInt();
    IntBuffer ints = in.asIntBuffer().limit(count);
    in.position(in.position() + count * Integer.BYTES);
    return ints;
  }

  /** Writes the distinct words, and returns their numbers. */
  static Map<String, Integer> write(DataOutput out, Stream<String> words) throws IOException {
    List<BytesRef> sorted = words.distinct().map(BytesRef::new).sorted().toList();
    out.writeInt(sorted.size() + 1);
    int offset = 0;
    for (BytesRef word : sorted) {
      out.writeInt(offset);
      offset += word.length;
    }
    out.writeInt(offset);
    Map<String, Integer> numbers = new HashMap<>();
    for (BytesRef word : sorted) {
      out.write(word.bytes, word.offset, word.length);
      numbers.put(word.utf8ToString(), numbers.size());
    }
    return numbers;
  }

  /** The word's number, or {@link #ABSENT}. */
  int number(String word) {
    BytesRef wanted = new BytesRef(word.getBytes(UTF_8));
    int low = 0;
    int high = offsets.limit() - 2;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = bytes(middle).compareTo(wanted);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ABSENT;
  }

  String word(int number) {
    return bytes(number).utf8ToString();
  }

  /** Whether two Chinese words end in the same character. */
  boolean endAlike(int first, int second) {
    int end = base + offsets.get(first + 1);
    int otherEnd = base + offsets.get(second + 1);
    return Arrays.equals(bytes, end - HAN_BYTES, end, bytes, otherEnd - HAN_BYTES, otherEnd);
  }

  private BytesRef bytes(int number) {
    int start = offsets.get(number);
    return new BytesRef(bytes, base + start, offsets.get(number + 1) - start);
  }
}
