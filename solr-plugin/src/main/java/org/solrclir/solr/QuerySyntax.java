package org.solrclir.solr;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.text.Characters;

/**
 * A query cut into edismax's syntax and the text between. Chinese punctuation counts as its ASCII
 * counterpart, and needs no spaces round it.
 */
final class QuerySyntax {
  static final int MAX_NESTING = 20;

  private static final String WIDE = "“”「」『』＂（）：＋－＾\u3000？" + Placeholders.MARK;
  private static final String NARROW = "\"\"\"\"\"\"\"():+-^   ";

  private static final String OPERATORS = "(?<![A-Za-z0-9])(?:AND|OR|NOT)(?![!-'*-~])|&&|\\|\\|";
  private static final String SUFFIXES = "(?:\\^=?[\\d.]+|~[\\d.]*)++(?![A-Za-z])";
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern OPERATOR = Pattern.compile(OPERATORS);
  private static final Pattern SIGN = Pattern.compile("[+!-](?=[^\\s+!-])");
  private static final Pattern FIELD =
      Pattern.compile("([\\p{L}\\p{N}_$][\\p{L}\\p{N}_$.-]*+):(?=\\S)");
  private static final Pattern RANGE =
      Pattern.compile("\\*:\\*|[\\[{] *[^\\s\\[{]+ +TO +[^\\s\\]}]+ *[\\]}]");
  private static final Pattern PHRASE =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"", Pattern.DOTALL);
  private static final Pattern SUFFIX = Pattern.compile(SUFFIXES);
  private static final Pattern BRACKET = Pattern.compile("[()]");
  private static final Pattern TEXT =
      Pattern.compile(
          "(?:\\\\.|.)(?:\\\\.|(?!(?<=\\p{IsHan})(?:"
              + OPERATORS
              + ")|"
              + SUFFIXES
              + ")[^\\s\"()])*+",
          Pattern.DOTALL);

  /** What a piece of the query is. */
  enum Kind {
    SPACE,
    OPERATOR,
    SIGN,
    FIELD,
    RANGE,
    PHRASE,
    SUFFIX,
    BRACKET,
    TEXT
  }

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

    boolean hasWords() {
      return kind == Kind.TEXT || kind == Kind.PHRASE;
    }
  }

  private record Token(Kind kind, int start, String text) {
    boolean is(Kind wanted, String... texts) {
      return kind == wanted && (texts.length == 0 || Arrays.asList(texts).contains(text));
    }
  }

  private static final Token NOTHING = new Token(Kind.SPACE, 0, "");

  private final List<Piece> pieces = new ArrayList<>();

  /**
   * Cuts a query up.
   *
   * @param isField whether a user may name this field; before any other name, a colon is text
   * @throws IllegalArgumentException if its brackets are nested too deeply
   */
  QuerySyntax(String query, Predicate<String> isField) {
    List<Token> tokens = tokenize(narrow(query), isField);
    Deque<Optional<String>> groupFields = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token before = neighbour(tokens, i, -1);
      boolean fielded = before.is(Kind.FIELD);
      String field =
          fielded
              ? before.text.substring(0, before.text.length() - 1)
              : groupFields.isEmpty() ? null : groupFields.peek().orElse(null);
      if (token.is(Kind.BRACKET, "(")) {
        groupFields.push(Optional.ofNullable(field));
      } else if (token.is(Kind.BRACKET)) {
        groupFields.poll();
      }
      if (groupFields.size() > MAX_NESTING) {
        throw new IllegalArgumentException(
            "brackets are nested deeper than the limit of " + MAX_NESTING);
      }
      Token lead = fielded ? neighbour(tokens, i - 1, -1) : before;
      Token after = neighbour(tokens, i, 1);
      boolean strict =
          lead.is(Kind.SIGN)
              || lead.is(Kind.OPERATOR, "AND", "&&", "NOT")
              || after.is(Kind.OPERATOR, "AND", "&&");
      boolean alone =
          !(strict
              || fielded
              || lead.is(Kind.OPERATOR)
              || after.is(Kind.SUFFIX)
              || after.is(Kind.OPERATOR, "OR", "||"));
      pieces.add(new Piece(token.kind, token.start, token.text, field, alone, strict));
    }
  }

  private static Token neighbour(List<Token> tokens, int index, int step) {
    for (int i = index + step; i >= 0 && i < tokens.size(); i += step) {
      if (!tokens.get(i).is(Kind.SPACE)) {
        return tokens.get(i);
      }
    }
    return NOTHING;
  }

  /** The query with ASCII for its full-width syntax, letters and digits; its length is kept. */
  private static String narrow(String query) {
    char[] chars = query.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int wide = WIDE.indexOf(chars[i]);
      if (wide >= 0) {
        chars[i] = NARROW.charAt(wide);
      } else if (Characters.isAlphanumeric(chars[i]) || Character.isSpaceChar(chars[i])) {
        chars[i] = (char) Characters.plain(chars[i]);
      }
    }
    return new String(chars);
  }

  private static List<Token> tokenize(String query, Predicate<String> isField) {
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = SPACE.matcher(query).useTransparentBounds(true);
    Token last = NOTHING;
    for (int at = 0; at < query.length(); at += last.text.length()) {
      matcher.region(at, query.length());
      boolean afterWords =
          last.is(Kind.TEXT)
              || last.is(Kind.PHRASE)
              || last.is(Kind.RANGE)
              || last.is(Kind.BRACKET, ")");
      boolean startsClause = !afterWords && !last.is(Kind.FIELD);
      Kind kind = Kind.TEXT;
      if (matcher.usePattern(SPACE).lookingAt()) {
        kind = Kind.SPACE;
      } else if (Characters.isInvisible(query.charAt(at))) {
        tokens.add(new Token(Kind.SPACE, at, " "));
        last = tokens.get(tokens.size() - 1);
        continue;
      } else if (matcher.usePattern(BRACKET).lookingAt()) {
        kind = Kind.BRACKET;
      } else if (matcher.usePattern(PHRASE).lookingAt()) {
        kind = Kind.PHRASE;
      } else if (matcher.usePattern(RANGE).lookingAt()) {
        kind = Kind.RANGE;
      } else if (afterWords && matcher.usePattern(SUFFIX).lookingAt()) {
        kind = Kind.SUFFIX;
      } else if (!last.is(Kind.FIELD) && matcher.usePattern(OPERATOR).lookingAt()) {
        kind = Kind.OPERATOR;
      } else if (startsClause && !last.is(Kind.SIGN) && matcher.usePattern(SIGN).lookingAt()) {
        kind = Kind.SIGN;
      } else if (startsClause
          && matcher.usePattern(FIELD).lookingAt()
          && isField.test(matcher.group(1))) {
        kind = Kind.FIELD;
      } else {
        matcher.usePattern(TEXT).lookingAt();
      }
      last = new Token(kind, at, matcher.group());
      tokens.add(last);
    }
    return tokens;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Whether the query is words and nothing else. */
  boolean isPlain() {
    return pieces.stream().allMatch(piece -> piece.alone && piece.kind != Kind.RANGE);
  }

  /** Whether anything in it is required or prohibited. */
  boolean hasStrictParts() {
    return pieces.stream().anyMatch(Piece::strict);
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
