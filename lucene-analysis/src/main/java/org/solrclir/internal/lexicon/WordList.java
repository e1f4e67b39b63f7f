package org.solrclir.internal.lexicon;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.solrclir.model.PartOfSpeech;

/**
 * The Chinese words that text is cut into, with their frequencies, as a trie over {@linkplain
 * ScriptFolding folded} characters. Start at {@link #ROOT} and follow {@link #child}.
 */
public final class WordList {
  /** The node of the empty string. */
  public static final int ROOT = 0;

  /** What {@link #child} returns where no word goes on. */
  public static final int NONE = -1;

  /** The cost of a character that is no word, which is higher than any word's. */
  public static final float UNKNOWN_COST = 19;

  private static final float COST_UNIT = 0.1f;
  private static final int RESPELLED = 0x80;
  private static final int HEADWORD = 0x40;
  private static final int TAG = 0x0F;
  private static final PartOfSpeech[] TAGS = PartOfSpeech.values();

  // Nodes are numbered breadth first, so that a node's children are consecutive and sorted.
  private final char[] labels;
  private final int[] firstChild;
  private final byte[] costs;
  private final byte[] flags;
  private final Int2ObjectMap<String> spellings = new Int2ObjectOpenHashMap<>();
  private final int[] rootChildren = new int[Character.MAX_VALUE + 1];

  /**
   * A word to list.
   *
   * @param spelling its Simplified spelling
   * @param cost the negative natural logarithm of its relative frequency
   * @param headword whether a Chinese dictionary has an entry for it, as against a mere count
   */
  public record Word(String spelling, double cost, PartOfSpeech tag, boolean headword) {}

  WordList(DataInput in) throws IOException {
    int nodes = in.readVInt();
    labels = new char[nodes];
    firstChild = new int[nodes + 1];
    costs = new byte[nodes];
    flags = new byte[nodes];
    firstChild[0] = 1;
    for (int node = 0; node < nodes; node++) {
      labels[node] = (char) in.readShort();
      firstChild[node + 1] = firstChild[node] + in.readVInt();
      costs[node] = in.readByte();
      flags[node] = in.readByte();
      if ((flags[node] & RESPELLED) != 0) {
        spellings.put(node, in.readString());
      }
    }
    Arrays.fill(rootChildren, NONE);
    for (int node = firstChild[ROOT]; node < firstChild[ROOT + 1]; node++) {
      rootChildren[labels[node]] = node;
    }
  }

  /** A list of these words, each under its folded form. */
  static WordList of(Map<String, Word> words) {
    ByteBuffersDataOutput out = new ByteBuffersDataOutput();
    try {
      write(out, words);
      return new WordList(out.toDataInput());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sorted keys that share their first {@code depth} characters. */
  private record Range(int from, int to, int depth) {}

  static void write(DataOutput out, Map<String, Word> words) throws IOException {
    String[] keys = words.keySet().stream().sorted().toArray(String[]::new);
    ByteBuffersDataOutput nodes = new ByteBuffersDataOutput();
    Deque<Range> queue = new ArrayDeque<>(List.of(new Range(0, keys.length, 0)));
    int count = 0;
    for (; !queue.isEmpty(); count++) {
      Range range = queue.poll();
      int depth = range.depth;
      String key = depth == 0 ? "" : keys[range.from];
      Word word = depth > 0 && key.length() == depth ? words.get(key) : null;
      int children = 0;
      for (int from = range.from + (word == null ? 0 : 1); from < range.to; children++) {
        int to = from;
        while (to < range.to && keys[to].charAt(depth) == keys[from].charAt(depth)) {
          to++;
        }
        queue.add(new Range(from, to, depth + 1));
        from = to;
      }
      nodes.writeShort((short) (depth == 0 ? 0 : key.charAt(depth - 1)));
      nodes.writeVInt(children);
      writeWord(nodes, key, word);
    }
    out.writeVInt(count);
    nodes.copyTo(out);
  }

  private static void writeWord(DataOutput out, String key, Word word) throws IOException {
    if (word == null) {
      out.writeShort((short) 0);
      return;
    }
    boolean respelled = !word.spelling.equals(key);
    out.writeByte((byte) Math.max(1, Math.min(255, Math.round(word.cost / COST_UNIT))));
    out.writeByte(
        (byte) (word.tag.ordinal() | (respelled ? RESPELLED : 0) | (word.headword ? HEADWORD : 0)));
    if (respelled) {
      out.writeString(word.spelling);
    }
  }

  /** The node reached from {@code node} by {@code c}, or {@link #NONE}. */
  public int child(int node, char c) {
    if (node == ROOT) {
      return rootChildren[c];
    }
    return Math.max(NONE, Arrays.binarySearch(labels, firstChild[node], firstChild[node + 1], c));
  }

  /** Whether a word ends at this node. */
  public boolean isWord(int node) {
    return costs[node] != 0;
  }

  /** The {@linkplain Word#cost cost} of the word that ends at this node. */
  public float cost(int node) {
    return (costs[node] & 0xFF) * COST_UNIT;
  }

  /** The word's Simplified spelling, or null where that is just its folded form. */
  public String respelling(int node) {
    return (flags[node] & RESPELLED) == 0 ? null : spellings.get(node);
  }

  /** The word with this folded form. */
  public Optional<Word> find(String folded) {
    int node = ROOT;
    for (int i = 0; i < folded.length() && node != NONE; i++) {
      node = child(node, folded.charAt(i));
    }
    if (node == NONE || !isWord(node)) {
      return Optional.empty();
    }
    String spelling = Objects.requireNonNullElse(respelling(node), folded);
    boolean headword = (flags[node] & HEADWORD) != 0;
    return Optional.of(new Word(spelling, cost(node), TAGS[flags[node] & TAG], headword));
  }

  /** How common a folded character is, from 0 to 1, judged by the words that start with it. */
  public double commonness(int codePoint) {
    int node = codePoint > Character.MAX_VALUE ? NONE : rootChildren[codePoint];
    int words = node == NONE ? 0 : firstChild[node + 1] - firstChild[node];
    return Math.min(1, 0.1 + Math.log1p(words) / 6);
  }

  /** A number that is the same for lists that cut text alike. */
  public int fingerprint() {
    return Objects.hash(
        Arrays.hashCode(labels),
        Arrays.hashCode(firstChild),
        Arrays.hashCode(costs),
        new TreeMap<>(spellings));
  }

  long bytesUsed() {
    return 8L * labels.length + 4L * rootChildren.length + 80L * spellings.size();
  }
}
