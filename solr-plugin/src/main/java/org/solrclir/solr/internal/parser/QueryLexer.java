package org.solrclir.solr.internal.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.text.Characters;

/**
 * Cuts a query into edismax's syntax and the text between. Chinese punctuation counts as its ASCII
 * counterpart, and needs no spaces round it.
 */
final class QueryLexer {
  private static final String WIDE = "“”「」『』＂（）：＋－＾" + Placeholders.MARK;
  private static final String NARROW = "\"\"\"\"\"\"\"():+-^ ";

  /** Chinese has these where English has a mark and a space. */
  private static final String PAUSES = "\\s，。、；！？";

  private static final String OPERATORS = "(?<![A-Za-z0-9])(?:AND|OR|NOT)(?![!-'*-~])|&&|\\|\\|";

  /** A boost, a slop or an edit distance; but a tilde in 3月~5月 or 10~20 is a dash. */
  private static final String SUFFIXES =
      "(?:\\^=?[\\d.]+|(?<![\\d\\p{IsHan}])~[\\d.]*)++(?![A-Za-z])";

  /** What a token is, in the order in which they are tried. */
  enum Kind {
    SPACE("[" + PAUSES + "\\p{Cf}]+"),
    OPEN("\\("),
    CLOSE("\\)"),
    PHRASE("\"(?:\\\\.|[^\"\\\\])*+\""),
    RANGE("\\*:\\*|[\\[{] *[^\\s\\[{]+ +TO +[^\\s\\]}]+ *[\\]}]"),
    SUFFIX(SUFFIXES),
    OPERATOR(OPERATORS),
    SIGN("[+!-](?=[^" + PAUSES + "+!-])"),
    FIELD("([\\p{L}\\p{N}_$][\\p{L}\\p{N}_$.-]*+):(?=\\S)"),
    TEXT(
        "(?:\\\\.|.)(?:\\\\.|(?!(?<=\\p{IsHan})(?:"
            + OPERATORS
            + ")|"
            + SUFFIXES
            + ")[^"
            + PAUSES
            + "\"()])*+");

    private final Pattern pattern;

    Kind(String regex) {
      pattern = Pattern.compile(regex, Pattern.DOTALL);
    }

    private boolean endsClause() {
      return this == TEXT || this == PHRASE || this == RANGE || this == CLOSE;
    }

    private boolean canFollow(Kind last) {
      boolean startsClause = !last.endsClause() && last != FIELD;
      return switch (this) {
        case SUFFIX -> last.endsClause();
        case OPERATOR -> last != FIELD;
        case SIGN -> startsClause && last != SIGN;
        case FIELD -> startsClause;
        default -> true;
      };
    }
  }

  record Token(Kind kind, int start, String text) {
    boolean isOperator(String... spellings) {
      return kind == Kind.OPERATOR && List.of(spellings).contains(text);
    }
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  private QueryLexer() {}

  /**
   * The tokens of a query, which cover all of it.
   *
   * @param isField whether a user may name this field; after any other name, a colon is text
   */
  static List<Token> tokens(String query, Predicate<String> isField) {
    List<Token> tokens = new ArrayList<>();
    Matcher matcher = Kind.SPACE.pattern.matcher(narrow(query)).useTransparentBounds(true);
    Kind last = Kind.SPACE;
    for (int at = 0; at < query.length(); at = matcher.end()) {
      last = match(matcher.region(at, query.length()), last, isField);
      tokens.add(new Token(last, at, matcher.group()));
    }
    if (!Languages.rulesOf(query).separatesWords()) {
      blankUnpairedBrackets(tokens);
    }
    return tokens;
  }

  private static Kind match(Matcher matcher, Kind last, Predicate<String> isField) {
    for (Kind kind : KINDS) {
      if (kind.canFollow(last)
          && matcher.usePattern(kind.pattern).lookingAt()
          && (kind != Kind.FIELD || isField.test(matcher.group(1)))) {
        return kind;
      }
    }
    throw new AssertionError("any character is text");
  }

  /** The query with ASCII for its full-width syntax, letters and digits; its length is kept. */
  private static String narrow(String query) {
    char[] chars = query.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int wide = WIDE.indexOf(chars[i]);
      if (wide >= 0) {
        chars[i] = NARROW.charAt(wide);
      } else if (Character.isSpaceChar(chars[i])) {
        chars[i] = ' ';
      } else if (Characters.isAlphanumeric(chars[i])) {
        chars[i] = (char) Characters.plain(chars[i]);
      }
    }
    return new String(chars);
  }

  /** A bracket as in "1）" is prose, and would make edismax give up on all the query's syntax. */
  private static void blankUnpairedBrackets(List<Token> tokens) {
    Deque<Integer> open = new ArrayDeque<>();
    List<Integer> unpaired = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).kind == Kind.OPEN) {
        open.push(i);
      } else if (tokens.get(i).kind == Kind.CLOSE && open.poll() == null) {
        unpaired.add(i);
      }
    }
    unpaired.addAll(open);
    unpaired.forEach(i -> tokens.set(i, new Token(Kind.SPACE, tokens.get(i).start, ";")));
  }
}
