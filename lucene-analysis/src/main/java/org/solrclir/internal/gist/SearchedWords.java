package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/**
 * Makes a gist render the words that a query found as the query has them. It corrects a finished
 * gist, so that gists can be cached whatever the query.
 */
public final class SearchedWords {
  /** The least weight of a candidate that stands for its word, as a share of the best one's. */
  private static final double LEAST_SHARE = 0.2;

  private static final int LONGEST_ENGLISH = 6;
  private static final int LONGEST_CHINESE = 16;
  private static final Pattern ENGLISH_WORD = Pattern.compile("[\\p{L}\\p{N}&&[^\\p{IsHan}]]+");
  private static final Pattern CHARACTER = Pattern.compile("[\\p{L}\\p{N}]");

  /** What the gist inserts beside a word, under that word's span. */
  private static final Set<String> INSERTED = Set.of(" ", "的", "了", "地", "个", "，", "吗");

  private final LayeredLexicon lexicon = LayeredLexicon.bundled();
  private final Language reader;
  private final Map<String, String> queryWords = new HashMap<>();
  private final Set<String> beginnings = new HashSet<>();

  /** The pairs of a query's translation, for a reader in this region. */
  public SearchedWords(Translation translation, Region region) {
    reader = translation.from();
    for (Segment segment : translation.segments()) {
      if (Characters.hasHan(segment.text()) == (reader == Language.CHINESE)) {
        String word = ChineseScript.forRegion(segment.text(), region, lexicon);
        segment.candidates().stream()
            .filter(candidate -> standsFor(segment, candidate))
            .forEach(candidate -> add(candidate.text(), word));
      }
    }
  }

  /** A lesser compound may render only a part of the word, and a number needs no help. */
  private static boolean standsFor(Segment segment, Candidate candidate) {
    Candidate best = segment.candidates().get(0);
    return switch (candidate.origin()) {
      case ORIGINAL, NUMBER -> false;
      case COMPOUND, PHRASE, EXAMPLE, TRIPLE -> candidate.equals(best);
      case USER, PICK, ADAPTED -> true;
      default ->
          candidate.equals(best)
              || (candidate.matches(Candidate.DEFAULT_MIN_CONFIDENCE)
                  && candidate.weight() >= LEAST_SHARE * best.weight());
    };
  }

  private void add(String candidate, String word) {
    String key = "";
    for (TextPiece unit : units(candidate)) {
      beginnings.add(key);
      key += " " + unit.text();
    }
    queryWords.putIfAbsent(key, word);
  }

  /** The folded English words or Chinese characters of a text. */
  private List<TextPiece> units(String text) {
    return (reader == Language.CHINESE ? ENGLISH_WORD : CHARACTER)
        .matcher(text)
        .results()
        .map(unit -> new TextPiece(lexicon.key(unit.group()), unit.start(), unit.end()))
        .toList();
  }

  /**
   * A gist of a text, with the query's word in place of each of its translations. One that is part
   * of a longer term or of an address stays as it is.
   */
  public List<TextPiece> restore(String text, Language to, List<TextPiece> gist) {
    if (to != reader || queryWords.isEmpty()) {
      return gist;
    }
    List<TextPiece> pieces = new ArrayList<>(gist);
    List<TextPiece> units = units(text);
    TextPiece pending = null;
    int done = 0;
    for (int i = 0; i < units.size(); i++) {
      TextPiece match = units.get(i).start() < done ? null : longestAt(text, units, i);
      if (match != null) {
        done = match.end();
        // One word of the gist may be several of the query's, as 元朝 is "Yuan" and "dynasty".
        if (pending != null && pending.end() == match.start()) {
          match = new TextPiece(pending.text() + " " + match.text(), pending.start(), match.end());
        }
        pending = replace(pieces, match) ? null : match;
      }
    }
    return pieces;
  }

  private TextPiece longestAt(String text, List<TextPiece> units, int first) {
    int most = reader == Language.CHINESE ? LONGEST_ENGLISH : LONGEST_CHINESE;
    TextPiece longest = null;
    String key = "";
    for (int i = first; i < Math.min(units.size(), first + most) && beginnings.contains(key); i++) {
      TextPiece unit = units.get(i);
      if (i > first && !text.substring(units.get(i - 1).end(), unit.start()).matches("[ ·'’-]?")) {
        break;
      }
      String word = queryWords.get(key + " " + unit.text());
      for (String lemma :
          reader == Language.CHINESE ? lexicon.lemmas(unit.text()) : List.<String>of()) {
        word = word != null ? word : queryWords.get(key + " " + lemma);
      }
      longest = word == null ? longest : new TextPiece(word, units.get(first).start(), unit.end());
      key += " " + unit.text();
    }
    return longest;
  }

  /** Puts a match in place of the pieces in its span, unless a piece reaches beyond that. */
  private static boolean replace(List<TextPiece> pieces, TextPiece match) {
    int first = -1;
    int last = -1;
    for (int i = 0; i < pieces.size(); i++) {
      TextPiece piece = pieces.get(i);
      if (overlap(piece, match)) {
        if (piece.start() < match.start() || piece.end() > match.end()) {
          return false;
        }
        if (!INSERTED.contains(piece.text())) {
          first = first < 0 ? i : first;
          last = i;
        }
      }
    }
    if (first >= 0) {
      pieces.subList(first, last + 1).removeIf(piece -> overlap(piece, match));
      pieces.add(first, match);
    }
    return first >= 0;
  }

  private static boolean overlap(TextPiece one, TextPiece other) {
    return one.start() < other.end() && other.start() < one.end();
  }
}
