package org.solrclir.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.solrclir.text.Characters;

/** Some fields' terms in Latin letters, as one tree of prefixes that is read on demand. */
final class TermTree {
  /** Latin Extended Additional, with the Vietnamese letters, ends here. */
  private static final char LAST_LATIN = '\u1eff';

  /** Stands among the characters that follow a prefix if the prefix is a term itself. */
  private static final char END = '$';

  private static final SegmentCache<Term, String> CACHE =
      new SegmentCache<>(16 << 20, next -> 96 + next.length());

  /** A character that follows a prefix, and the letters a to z that it stands for. */
  record Branch(char character, String letters) {}

  /** What the index has at a prefix. */
  record Node(boolean isTerm, List<Branch> branches) {}

  private final List<LeafReaderContext> segments;
  private final List<SearchField> fields;
  private final TermCounter terms;
  private final Map<String, Node> nodes = new HashMap<>();

  TermTree(IndexReader reader, List<SearchField> fields, TermCounter terms) {
    this.segments = reader.leaves();
    this.fields = fields;
    this.terms = terms;
  }

  Node at(String prefix) throws IOException {
    Node node = nodes.get(prefix);
    if (node == null) {
      BitSet next = new BitSet();
      for (SearchField field : fields) {
        Term key = new Term(field.name(), prefix);
        for (LeafReaderContext segment : segments) {
          String found =
              CACHE.get(
                  segment.reader(),
                  key,
                  () -> following(terms.dictionary(segment, field.name()), prefix));
          for (int i = 0; i < found.length(); i++) {
            next.set(found.charAt(i));
          }
        }
      }
      List<Branch> branches = new ArrayList<>();
      for (int c = next.nextSetBit('a'); c >= 0; c = next.nextSetBit(c + 1)) {
        branches.add(new Branch((char) c, letters((char) c)));
      }
      node = new Node(next.get(END), branches);
      nodes.put(prefix, node);
    }
    return node;
  }

  /** Seeks once for each character that follows the prefix, however many terms have it. */
  private static String following(TermsEnum dictionary, String prefix) throws IOException {
    StringBuilder next = new StringBuilder();
    if (dictionary.seekExact(new BytesRef(prefix))) {
      next.append(END);
    }
    BytesRef start = new BytesRef(prefix);
    char from = 'a';
    while (dictionary.seekCeil(new BytesRef(prefix + from)) != TermsEnum.SeekStatus.END
        && StringHelper.startsWith(dictionary.term(), start)) {
      // Terms need not be text, and a byte that is none decodes to a character beyond Latin.
      BytesRef term = dictionary.term();
      char found = new String(term.bytes, term.offset, term.length, UTF_8).charAt(prefix.length());
      if (found > LAST_LATIN) {
        break;
      }
      if (letters(found).chars().allMatch(c -> c >= 'a' && c <= 'z')
          && Character.isLowerCase(found)) {
        next.append(found);
      }
      from = (char) (found + 1);
    }
    return next.toString();
  }

  private static String letters(char character) {
    return character <= 'z'
        ? String.valueOf(character)
        : Characters.unaccented(String.valueOf(character));
  }
}
