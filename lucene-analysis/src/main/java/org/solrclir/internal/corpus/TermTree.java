package org.solrclir.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.text.Characters;

/**
 * Some fields' terms in Latin letters, as one tree of prefixes that is read on demand and shared by
 * queries. After a commit, a prefix is read again only in the new segments. The tree may still have
 * the terms of segments that are gone, so whoever finds a term in it must count that term.
 */
final class TermTree {
  /** Latin Extended Additional, with the Vietnamese letters, ends here. */
  private static final char LAST_LATIN = '\u1eff';

  /** Up to so many terms with a prefix, one scan of them is cheaper than a seek for each branch. */
  private static final int MAX_SCANNED = 128;

  private static final int SHORTEST_SCANNED = 2;
  private static final int DEEPEST_SCANNED = 32;
  private static final int NODE_BYTES = 80;

  private record Shared(Node root, AtomicInteger nodes) {}

  static final ReaderCache<List<String>, Shared> CACHE =
      new ReaderCache<>(40 << 20, shared -> NODE_BYTES * shared.nodes.get());

  /** A prefix of some terms. Threads may read it twice, to the same effect. */
  static final class Node {
    private final Node parent;
    private final char last;
    private volatile Branches branches;

    private Node(Node parent, char last) {
      this.parent = parent;
      this.last = last;
    }

    String text() {
      StringBuilder reversed = new StringBuilder();
      for (Node node = this; node.parent != null; node = node.parent) {
        reversed.append(node.last);
      }
      return reversed.reverse().toString();
    }

    char last() {
      return last;
    }
  }

  /**
   * What some segments have under a prefix.
   *
   * @param isTerm whether the prefix itself is a term
   * @param longer the prefixes that are one character longer, in order
   */
  record Branches(Segments segments, boolean isTerm, List<Node> longer) {}

  private final IndexReader reader;
  private final List<String> fields;
  private final TermCounter terms;
  private final Shared shared;

  TermTree(IndexReader reader, List<SearchField> fields, TermCounter terms) throws IOException {
    this.reader = reader;
    this.fields = fields.stream().map(SearchField::name).toList();
    this.terms = terms;
    shared =
        CACHE.get(
            Segments.largest(reader),
            this.fields,
            () -> new Shared(new Node(null, ' '), new AtomicInteger()));
  }

  /** The empty prefix. */
  Node root() {
    return shared.root;
  }

  /** Tells the cache how much the tree has grown, so that it is dropped once it is too large. */
  void reweigh() {
    CACHE.put(Segments.largest(reader), fields, shared);
  }

  Branches branches(Node node) throws IOException {
    Branches known = node.branches;
    if (known != null && known.segments == terms.segments()) {
      return known;
    }
    List<TermsEnum> unread = new ArrayList<>();
    for (LeafReaderContext segment : reader.leaves()) {
      if (known == null || known.segments.ordinalOf(segment) < 0) {
        for (String field : fields) {
          unread.add(terms.dictionary(segment, field));
        }
      }
    }
    String prefix = node.text();
    Optional<List<String>> all =
        known == null && prefix.length() >= SHORTEST_SCANNED
            ? scan(unread, new BytesRef(prefix))
            : Optional.empty();
    Branches read =
        all.isPresent()
            ? subtree(node, prefix.length(), all.get())
            : seek(node, prefix, known, unread);
    node.branches = read;
    return read;
  }

  /** The terms with a prefix in order, unless a dictionary has too many. */
  private static Optional<List<String>> scan(List<TermsEnum> dictionaries, BytesRef prefix)
      throws IOException {
    Set<BytesRef> found = new HashSet<>();
    for (TermsEnum dictionary : dictionaries) {
      BytesRef term =
          dictionary.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : dictionary.term();
      for (int read = 0; term != null && StringHelper.startsWith(term, prefix); read++) {
        if (read == MAX_SCANNED) {
          return Optional.empty();
        }
        if (!found.contains(term)) {
          found.add(BytesRef.deepCopyOf(term));
        }
        term = dictionary.next();
      }
    }
    return Optional.of(found.stream().map(TermTree::decode).sorted().toList());
  }

  /** All that lies under a node, from the sorted terms that begin with its prefix. */
  private Branches subtree(Node node, int depth, List<String> sorted) throws IOException {
    boolean isTerm = !sorted.isEmpty() && sorted.get(0).length() == depth;
    List<Node> longer = new ArrayList<>();
    for (int from = isTerm ? 1 : 0, to = from; from < sorted.size(); from = to) {
      char next = sorted.get(from).charAt(depth);
      while (to < sorted.size() && sorted.get(to).charAt(depth) == next) {
        to++;
      }
      if (isLetter(next)) {
        Node branch = branch(node, next);
        // A term may have thousands of letters. Its end is read if a search ever gets there.
        if (depth < DEEPEST_SCANNED) {
          branch.branches = subtree(branch, depth + 1, sorted.subList(from, to));
        }
        longer.add(branch);
      }
    }
    return new Branches(terms.segments(), isTerm, List.copyOf(longer));
  }

  /**
   * Adds to what is known of a prefix, which may be null. It seeks once for each character that
   * follows the prefix, however many terms have it.
   */
  private Branches seek(Node node, String prefix, Branches known, List<TermsEnum> dictionaries)
      throws IOException {
    BytesRef start = new BytesRef(prefix);
    boolean isTerm = known != null && known.isTerm;
    Map<Character, Node> longer = new TreeMap<>();
    if (known != null) {
      known.longer.forEach(branch -> longer.put(branch.last, branch));
    }
    for (TermsEnum dictionary : dictionaries) {
      isTerm = isTerm || dictionary.seekExact(start);
      char next = 'a';
      while (next <= LAST_LATIN) {
        if (!longer.containsKey(next)) {
          if (dictionary.seekCeil(new BytesRef(prefix + next)) == TermsEnum.SeekStatus.END
              || !StringHelper.startsWith(dictionary.term(), start)) {
            break;
          }
          char found = decode(dictionary.term()).charAt(prefix.length());
          if (found > LAST_LATIN || found < next) {
            break;
          }
          if (isLetter(found)) {
            longer.computeIfAbsent(found, letter -> branch(node, letter));
          }
          next = found;
        }
        next++;
      }
    }
    return new Branches(terms.segments(), isTerm, List.copyOf(longer.values()));
  }

  private Node branch(Node node, char next) {
    shared.nodes.incrementAndGet();
    return new Node(node, next);
  }

  /** Terms need not be text, and a byte that is none decodes to a character beyond Latin. */
  private static String decode(BytesRef term) {
    return new String(term.bytes, term.offset, term.length, UTF_8);
  }

  private static boolean isLetter(char character) {
    return character >= 'a' && character <= 'z'
        || character <= LAST_LATIN
            && Character.isLowerCase(character)
            && letters(character).chars().allMatch(c -> c >= 'a' && c <= 'z');
  }

  /** The letters a to z that a character stands for. */
  static String letters(char character) {
    return character <= 'z'
        ? String.valueOf(character)
        : Characters.unaccented(String.valueOf(character));
  }
}
