package org.solrclir.internal.phrases;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * An inverted index of aligned examples, read in place so that opening it costs nothing.
 *
 * <p>The examples' words lie end to end, and a <i>place</i> is one of them. The postings list all
 * places by their word and then by the word that follows, so the examples of a word, or of two in a
 * row, are one range of postings.
 */
final class ExampleIndex {
  /** The neighbour of an example's first or last word. */
  static final int EDGE = -2;

  private static final int VERSION = 1;

  // A place is two integers: its word's number above these bits, and its rendering's number.
  private static final int TURN = 0x0F;
  private static final int LAST = 0x10;
  private static final int FLAG_BITS = 5;

  private final NumberedWords chinese;
  private final NumberedWords english;
  private final IntBuffer places;
  private final IntBuffer postings;
  private final IntBuffer firstPostings;

  /** The postings from one up to another. */
  record Range(int from, int to) {
    static final Range EMPTY = new Range(0, 0);

    int size() {
      return to - from;
    }
  }

  /** Opens what {@link #write} made. */
  ExampleIndex(ByteBuffer in) {
    int version = in.getInt();
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "the example base has version " + version + "; this release reads " + VERSION);
    }
    chinese = new NumberedWords(in);
    english = new NumberedWords(in);
    places = NumberedWords.ints(in);
    postings = NumberedWords.ints(in);
    firstPostings = NumberedWords.ints(in);
  }

  static byte[] write(List<Example> examples) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(VERSION);
      List<Example.Word> all = examples.stream().flatMap(e -> e.words().stream()).toList();
      Map<String, Integer> words =
          NumberedWords.write(out, all.stream().map(Example.Word::chinese));
      Map<String, Integer> renderings =
          NumberedWords.write(out, all.stream().map(Example.Word::english));
      int[] ownWords = all.stream().mapToInt(word -> words.get(word.chinese())).toArray();
      int[] nextWords = new int[all.size()];
      out.writeInt(2 * all.size());
      int place = 0;
      for (Example example : examples) {
        int last = place + example.words().size() - 1;
        for (Example.Word word : example.words()) {
          out.writeInt(ownWords[place] << FLAG_BITS | (place == last ? LAST : 0) | word.turn());
          out.writeInt(renderings.get(word.english()));
          nextWords[place] = place == last ? EDGE : ownWords[place + 1];
          place++;
        }
      }
      writePostings(out, ownWords, nextWords, words.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void writePostings(DataOutputStream out, int[] words, int[] next, int distinct)
      throws IOException {
    int[] postings = new int[words.length];
    Arrays.setAll(postings, place -> place);
    IntArrays.stableSort(
        postings, (a, b) -> words[a] == words[b] ? next[a] - next[b] : words[a] - words[b]);
    out.writeInt(postings.length);
    for (int place : postings) {
      out.writeInt(place);
    }
    out.writeInt(distinct + 1);
    for (int i = 0; i < postings.length; i++) {
      if (i == 0 || words[postings[i]] != words[postings[i - 1]]) {
        out.writeInt(i);
      }
    }
    out.writeInt(postings.length);
  }

  NumberedWords chinese() {
    return chinese;
  }

  NumberedWords english() {
    return english;
  }

  /** The postings of a word, which may be absent. */
  Range postings(int word) {
    return word < 0 ? Range.EMPTY : new Range(firstPostings.get(word), firstPostings.get(word + 1));
  }

  /** The postings of a word where this one follows it. */
  Range postings(int word, int next) {
    Range all = postings(word);
    return next < 0 ? Range.EMPTY : new Range(ceiling(all, next), ceiling(all, next + 1));
  }

  private int ceiling(Range range, int next) {
    int low = range.from();
    int high = range.to();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (wordAfter(place(middle)) < next) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int place(int posting) {
    return postings.get(posting);
  }

  int wordBefore(int place) {
    return place == 0 || isLast(place - 1) ? EDGE : places.get(2 * place - 2) >>> FLAG_BITS;
  }

  int wordAfter(int place) {
    return isLast(place) ? EDGE : places.get(2 * place + 2) >>> FLAG_BITS;
  }

  int rendering(int place) {
    return places.get(2 * place + 1);
  }

  int turn(int place) {
    return places.get(2 * place) & TURN;
  }

  private boolean isLast(int place) {
    return (places.get(2 * place) & LAST) != 0;
  }
}
