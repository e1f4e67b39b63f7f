package org.solrclir.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.text.Characters;

/**
 * Some fields' terms in Latin letters, as one tree of prefixes that is read on demand. What has
 * been read of each segment is kept as a tree of its own, so that a walk follows pointers.
 */
final class TermTree {
  /** Latin Extended Additional, with the Vietnamese letters, ends here. */
  private static final char LAST_LATIN = '\u1eff';

  /** The segments' trees are all let go when they have this many nodes, of about 60 bytes each. */
  private static final int MAX_NODES = 600_000;

  private static final ReaderCache<String, Known> ROOTS = new ReaderCache<>(1 << 20, root -> 0);
  private static final AtomicInteger NODES = new AtomicInteger();

  /** A prefix in one field of one segment. Threads may read it twice, to the same effect. */
  private static final class Known {
    final char last;
    boolean isTerm;
    volatile Known[] longer;

    Known(char last) {
      this.last = last;
    }
  }

  /** A prefix in one of the term dictionaries that have it; a linked list. */
  private record Place(LeafReaderContext segment, String field, Known known, Place others) {}

  /** A prefix of some terms. */
  final class Node {
    private final String parent;
    private final char last;
    private Place places;
    private List<Node> branches;
    private boolean isTerm;

    private Node(String parent, char last) {
      this.parent = parent;
      this.last = last;
    }

    String text() {
      return parent == null ? "" : parent + last;
    }

    char last() {
      return last;
    }

    boolean isTerm() throws IOException {
      branches();
      return isTerm;
    }

    /** The prefixes that are one character longer, in order. */
    List<Node> branches() throws IOException {
      if (branches == null) {
        branches = new ArrayList<>();
        String text = text();
        for (Place place = places; place != null; place = place.others) {
          merge(text, place);
        }
      }
      return branches;
    }

    private void merge(String text, Place place) throws IOException {
      if (place.known.longer == null) {
        read(terms.dictionary(place.segment, place.field), text, place.known);
      }
      int at = 0;
      for (Known next : place.known.longer) {
        while (at < branches.size() && branches.get(at).last < next.last) {
          at++;
        }
        if (at == branches.size() || branches.get(at).last != next.last) {
          branches.add(at, new Node(text, next.last));
        }
        branches.get(at).places =
            new Place(place.segment, place.field, next, branches.get(at).places);
      }
      isTerm |= place.known.isTerm;
    }
  }

  private final TermCounter terms;
  private final Node root = new Node(null, ' ');

  TermTree(IndexReader reader, List<SearchField> fields, TermCounter terms) throws IOException {
    this.terms = terms;
    if (NODES.get() > MAX_NODES) {
      NODES.set(0);
      ROOTS.clear();
    }
    for (SearchField field : fields) {
      for (LeafReaderContext segment : reader.leaves()) {
        Known known =
            ROOTS.get(segment.reader().getCoreCacheHelper(), field.name(), () -> new Known(' '));
        root.places = new Place(segment, field.name(), known, root.places);
      }
    }
  }

  /** The empty prefix. */
  Node root() {
    return root;
  }

  /** Seeks once for each character that follows the prefix, however many terms have it. */
  private static void read(TermsEnum dictionary, String prefix, Known known) throws IOException {
    BytesRef start = new BytesRef(prefix);
    known.isTerm = dictionary.seekExact(start);
    List<Known> longer = new ArrayList<>();
    char from = 'a';
    while (dictionary.seekCeil(new BytesRef(prefix + from)) != TermsEnum.SeekStatus.END
        && StringHelper.startsWith(dictionary.term(), start)) {
      // Terms need not be text, and a byte that is none decodes to a character beyond Latin.
      BytesRef term = dictionary.term();
      char found = new String(term.bytes, term.offset, term.length, UTF_8).charAt(prefix.length());
      if (found > LAST_LATIN || found < from) {
        break;
      }
      if (Character.isLowerCase(found)
          && letters(found).chars().allMatch(c -> c >= 'a' && c <= 'z')) {
        longer.add(new Known(found));
      }
      from = (char) (found + 1);
    }
    NODES.addAndGet(longer.size());
    known.longer = longer.toArray(Known[]::new);
  }

  /** The letters a to z that a character stands for. */
  static String letters(char character) {
    return character <= 'z'
        ? String.valueOf(character)
        : Characters.unaccented(String.valueOf(character));
  }
}
