package org.solrclir.solr.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.solrclir.model.Phrase;
import org.solrclir.solr.internal.parser.QueryLexer.Kind;
import org.solrclir.solr.internal.parser.QueryLexer.Token;

/** The pieces of a query, each with the syntax that applies to it. */
record QuerySyntax(List<Piece> pieces) {
  static final int MAX_NESTING = 20;

  private static final Token NOTHING = new Token(Kind.SPACE, 0, "");

  /**
   * A piece of the query.
   *
   * @param field the field that the user named for it, or null
   * @param alone whether no operator, sign, field or suffix applies to it
   * @param strict whether it is required or prohibited
   */
  record Piece(Kind kind, int start, String text, String field, boolean alone, boolean strict) {
    int end() {
      return start + text.length();
    }

    boolean overlaps(int from, int to) {
      return start < to && end() > from;
    }

    boolean hasWords() {
      return kind == Kind.TEXT || kind == Kind.PHRASE;
    }
  }

  /**
   * Reads a query.
   *
   * @param isField whether a user may name this field
   * @throws IllegalArgumentException if its brackets are nested too deeply
   */
  static QuerySyntax of(String query, Predicate<String> isField) {
    List<Token> tokens = QueryLexer.tokens(query, isField);
    List<Piece> pieces = new ArrayList<>();
    List<Piece> openBrackets = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      int depth = openBrackets.size();
      Piece piece = piece(tokens, i, depth == 0 ? null : openBrackets.get(depth - 1).field);
      pieces.add(piece);
      if (piece.kind == Kind.OPEN) {
        if (depth == MAX_NESTING) {
          throw new IllegalArgumentException(
              "brackets are nested deeper than the limit of " + MAX_NESTING);
        }
        openBrackets.add(piece);
      } else if (piece.kind == Kind.CLOSE && depth > 0) {
        openBrackets.remove(depth - 1);
      }
    }
    return new QuerySyntax(List.copyOf(pieces));
  }

  private static Piece piece(List<Token> tokens, int index, String groupField) {
    Token token = tokens.get(index);
    Token before = neighbour(tokens, index, -1);
    Token after = neighbour(tokens, index, 1);
    boolean fielded = before.kind() == Kind.FIELD;
    String field = fielded ? before.text().substring(0, before.text().length() - 1) : groupField;
    Token lead = fielded ? neighbour(tokens, index - 1, -1) : before;
    Token follower = after.kind() == Kind.SUFFIX ? neighbour(tokens, index + 1, 1) : after;
    boolean strict =
        lead.kind() == Kind.SIGN
            || lead.isOperator("AND", "&&", "NOT")
            || follower.isOperator("AND", "&&");
    boolean alone =
        !(strict
            || fielded
            || lead.kind() == Kind.OPERATOR
            || after.kind() == Kind.SUFFIX
            || after.isOperator("OR", "||"));
    return new Piece(token.kind(), token.start(), token.text(), field, alone, strict);
  }

  private static Token neighbour(List<Token> tokens, int index, int step) {
    for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
      if (tokens.get(i).kind() != Kind.SPACE) {
        return tokens.get(i);
      }
    }
    return NOTHING;
  }

  /** Whether the query is words and nothing else. */
  boolean isPlain() {
    return pieces.stream().allMatch(piece -> piece.alone && piece.kind != Kind.RANGE);
  }

  /** Whether anything in it is required or prohibited. */
  boolean hasStrictParts() {
    return pieces.stream().anyMatch(Piece::strict);
  }

  /** Whether a phrase's words are all outside quotes and named fields. */
  boolean isFreeText(Phrase phrase) {
    return pieces.stream()
        .filter(piece -> piece.hasWords() && piece.overlaps(phrase.start(), phrase.end()))
        .allMatch(piece -> piece.kind == Kind.TEXT && piece.field == null);
  }

  /**
   * The text to translate: the wanted pieces where they stand, and punctuation in place of the
   * rest, so that offsets hold and no word reaches across syntax.
   */
  String words(Predicate<Piece> wanted) {
    StringBuilder text = new StringBuilder();
    for (Piece piece : pieces) {
      boolean kept = piece.kind == Kind.SPACE || (piece.hasWords() && wanted.test(piece));
      text.append(kept ? piece.text.replace('\\', '\u200B') : ";".repeat(piece.text.length()));
    }
    return text.toString();
  }
}
