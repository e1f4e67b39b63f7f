package org.solrclir.solr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.text.Characters;

/**
 * The query as edismax is given it: the user's own syntax, with a placeholder in place of each
 * translated word. Edismax then applies {@code mm}, the operators and the boosts to source words.
 */
final class Placeholders {
  /** Starts a placeholder; a private-use character, which is taken out of users' text. */
  static final char MARK = '\uE000';

  private static final Pattern UNESCAPED_COLON = Pattern.compile("(\\\\.)|:", Pattern.DOTALL);

  /**
   * What a placeholder stands for: one word, or all the words that an operator applies to.
   *
   * @param piece the piece of the query that they are in
   */
  record Words(QuerySyntax.Piece piece, List<Segment> segments) {}

  private final List<Words> words = new ArrayList<>();
  private final StringBuilder query = new StringBuilder();
  private boolean needsSpace;

  /**
   * Rewrites a query.
   *
   * @param translated which pieces were translated; the others stay as they are
   */
  Placeholders(
      QuerySyntax syntax, Translation translation, Predicate<QuerySyntax.Piece> translated) {
    for (QuerySyntax.Piece piece : syntax.pieces()) {
      List<Segment> touching =
          translation.segments().stream()
              .filter(s -> s.start() < piece.end() && s.end() > piece.start())
              .toList();
      boolean asTyped =
          !piece.hasWords()
              || !translated.test(piece)
              || (!Characters.hasHan(piece.text())
                  && touching.stream().allMatch(Segment::isUntranslated));
      List<Segment> own = touching.stream().filter(s -> s.start() >= piece.start()).toList();
      if (asTyped) {
        appendAsTyped(piece);
      } else if (piece.kind() == QuerySyntax.Kind.PHRASE) {
        appendApart('"' + placeholder(piece, own) + '"');
      } else if (piece.alone() && !own.isEmpty()) {
        own.forEach(segment -> appendApart(placeholder(piece, List.of(segment))));
      } else {
        appendApart(placeholder(piece, own));
      }
    }
  }

  private void appendAsTyped(QuerySyntax.Piece piece) {
    String text = piece.text();
    switch (piece.kind()) {
      case OPERATOR -> query.append(' ').append(text).append(' ');
      case TEXT -> {
        // Only a field that the syntax accepted may be named, wherever edismax would stop checking.
        String visible = text.replaceAll("\\p{Cf}", "");
        query
            .append(needsSpace ? " " : "")
            .append(
                UNESCAPED_COLON
                    .matcher(visible)
                    .replaceAll(m -> m.group(1) == null ? "\\\\:" : "$1"));
      }
      case SUFFIX, SPACE -> query.append(text);
      default -> query.append(needsSpace && !text.equals(")") ? " " : "").append(text);
    }
    needsSpace &= piece.kind() == QuerySyntax.Kind.SUFFIX || text.equals(")");
  }

  private void appendApart(String text) {
    boolean joined = query.isEmpty() || " (:+-!".indexOf(query.charAt(query.length() - 1)) >= 0;
    query.append(joined ? "" : " ").append(text);
    needsSpace = true;
  }

  private String placeholder(QuerySyntax.Piece piece, List<Segment> segments) {
    words.add(new Words(piece, segments));
    return MARK + Integer.toString(words.size() - 1);
  }

  /** The rewritten query. */
  String query() {
    return query.toString();
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** What a term of the rewritten query stands for, if it is a placeholder. */
  Optional<Words> find(String term) {
    if (!term.matches(MARK + "\\d{1,6}") || Integer.parseInt(term.substring(1)) >= words.size()) {
      return Optional.empty();
    }
    return Optional.of(words.get(Integer.parseInt(term.substring(1))));
  }
}
