package org.solrclir.solr.internal.hits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.solr.internal.hits.Snippets.Snippet;

/**
 * Finds a snippet's matches in a server's translation, which comes without an alignment. It looks
 * for the gist's words for them, and for the matches themselves, since names often stay as they
 * are. So no markup goes to the server or is taken from it, and one translation serves any query.
 */
final class MatchAlignment {
  /** What the gist attaches to a word, and what has no letter or digit. */
  private static final Pattern NO_RENDERING =
      Pattern.compile("(?i)[的了个個们們着著地得被]|the|an?|of|to|[^\\p{L}\\p{N}]*");

  private MatchAlignment() {}

  /** The translation in pieces: those that render a match span the snippet, and others nothing. */
  static List<Piece> of(Snippet source, List<Piece> gist, String translation) {
    BitSet found = new BitSet();
    for (String rendering : renderings(source, gist)) {
      for (Matcher word = pattern(rendering).matcher(translation); word.find(); ) {
        found.set(word.start(), word.end());
      }
    }
    List<Piece> pieces = new ArrayList<>();
    int at = 0;
    for (int start = found.nextSetBit(0); start >= 0; start = found.nextSetBit(at)) {
      pieces.add(new Piece(translation.substring(at, start), 0, 0));
      at = found.nextClearBit(start);
      pieces.add(new Piece(translation.substring(start, at), 0, source.text().length()));
    }
    pieces.add(new Piece(translation.substring(at), 0, 0));
    return pieces;
  }

  private static Set<String> renderings(Snippet source, List<Piece> gist) {
    Set<String> renderings = new HashSet<>();
    BitSet matches = source.matches().get(0, source.text().length());
    int end = 0;
    for (int start = matches.nextSetBit(0); start >= 0; start = matches.nextSetBit(end)) {
      end = matches.nextClearBit(start);
      renderings.add(source.text().substring(start, end));
    }
    gist.stream().filter(source::isMatch).forEach(piece -> renderings.add(piece.text().strip()));
    renderings.removeIf(NO_RENDERING.asMatchPredicate());
    return renderings;
  }

  /** An English word is found whole, in any case, and in the plural. */
  private static Pattern pattern(String rendering) {
    String quoted = Pattern.quote(rendering);
    return Pattern.compile(
        rendering.matches("\\p{ASCII}+")
            ? "(?i)(?<!\\p{Alnum})" + quoted + "(e?s)?(?!\\p{Alnum})"
            : quoted);
  }
}
