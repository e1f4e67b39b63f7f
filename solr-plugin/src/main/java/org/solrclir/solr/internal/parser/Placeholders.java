package org.solrclir.solr.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.solrclir.internal.lang.Languages;
import org.solrclir.model.Language;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.parser.QueryLexer.Kind;
import org.solrclir.solr.internal.parser.QuerySyntax.Piece;

/**
 * The query as edismax is given it: the user's own syntax, with a placeholder in place of each
 * translated word. Edismax then applies {@code mm}, the operators and the boosts to source words.
 */
final class Placeholders {
  /** Starts a placeholder; a private-use character, which is taken out of users' text. */
  static final char MARK = '\uE000';

  private static final Pattern PLACEHOLDER = Pattern.compile(MARK + "(\\d{1,4})");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern COLON = Pattern.compile("(\\\\.)|:", Pattern.DOTALL);
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{P}\\p{Punct}&&[^*]]*");

  /** In Chinese prose these are no wildcards, ranges or regular expressions. */
  private static final Pattern PROSE_MARKS =
      Pattern.compile("(\\\\.)|[\\[\\]{}/\"!]|\\?+(?![\\w*])", Pattern.DOTALL);

  /**
   * What a placeholder stands for: one word, or all the words that an operator applies to.
   *
   * @param piece the piece of the query that they are in
   */
  record Words(Piece piece, List<Segment> segments) {}

  private final List<Words> words = new ArrayList<>();
  private final StringBuilder query = new StringBuilder();

  private final Language from;

  /** Whether the query has text without spaces between words, whose punctuation is prose. */
  private final boolean unspaced;

  /** Whether it was translated out of such a language. */
  private final boolean fromUnspaced;

  /** Whether it was translated out of a language with spaces, and so is read as prose too. */
  private final boolean fromSpaced;

  private boolean searchesSomething;
  private boolean needsSpace;
  private boolean awaitsOperand;

  /**
   * Rewrites a query.
   *
   * @param translated which pieces were translated; the others stay as they are
   */
  Placeholders(QuerySyntax syntax, Translation translation, Predicate<Piece> translated) {
    unspaced = !Languages.rulesOf(translation.query()).separatesWords();
    boolean spacedSource = Languages.rules(translation.from()).separatesWords();
    from = translation.from();
    fromUnspaced = !spacedSource && from != translation.to();
    fromSpaced = spacedSource && !translation.segments().stream().allMatch(Segment::isUntranslated);
    for (Piece piece : syntax.pieces()) {
      if (piece.hasWords() && translated.test(piece)) {
        appendWords(piece, translation.segments());
      } else {
        appendAsTyped(piece);
      }
      awaitsOperand = piece.kind() == Kind.SIGN || piece.kind() == Kind.FIELD;
    }
  }

  private void appendWords(Piece piece, List<Segment> segments) {
    List<Segment> touching =
        segments.stream().filter(s -> piece.overlaps(s.start(), s.end())).toList();
    boolean strayMark = (unspaced || fromSpaced) && piece.field() == null && isPunctuation(piece);
    boolean functionWord =
        touching.isEmpty() && fromSpaced && piece.text().chars().anyMatch(Character::isLetter);
    boolean questionMark = fromSpaced && piece.text().endsWith("?");
    if (!strayMark
        && !functionWord
        && !questionMark
        && !(fromUnspaced && Languages.of(piece.text()) == from)
        && touching.stream().allMatch(Segment::isUntranslated)) {
      appendAsTyped(piece);
      return;
    }
    List<Segment> own = touching.stream().filter(s -> s.start() >= piece.start()).toList();
    searchesSomething |= !own.isEmpty() || piece.field() != null;
    if (piece.kind() == Kind.PHRASE) {
      appendApart('"' + placeholder(piece, own) + '"');
    } else if (piece.alone() && piece.field() == null) {
      own.forEach(segment -> appendApart(placeholder(piece, List.of(segment))));
    } else {
      appendApart(placeholder(piece, own));
    }
  }

  private static boolean isPunctuation(Piece piece) {
    return PUNCTUATION.matcher(piece.text()).matches();
  }

  private void appendAsTyped(Piece piece) {
    Kind kind = piece.kind();
    boolean closes = kind == Kind.SUFFIX || kind == Kind.CLOSE;
    if (needsSpace && !closes && kind != Kind.SPACE) {
      query.append(' ');
    }
    needsSpace &= closes;
    query.append(
        switch (kind) {
          case SPACE -> " ";
          case OPERATOR -> ' ' + piece.text() + ' ';
          case TEXT -> escaped(piece);
          default -> piece.text();
        });
    searchesSomething |=
        kind == Kind.RANGE || kind == Kind.FIELD || (piece.hasWords() && !isPunctuation(piece));
  }

  private String escaped(Piece piece) {
    String text = INVISIBLE.matcher(piece.text()).replaceAll("");
    text = COLON.matcher(text).replaceAll(found -> found.group(1) == null ? "\\\\:" : "$1");
    if (!unspaced || piece.field() != null) {
      return text;
    }
    return PROSE_MARKS
        .matcher(text)
        .replaceAll(found -> found.group(1) == null ? "\\\\" + found.group().charAt(0) : "$1");
  }

  private void appendApart(String text) {
    query.append(awaitsOperand ? "" : " ").append(text);
    needsSpace = true;
  }

  private String placeholder(Piece piece, List<Segment> segments) {
    words.add(new Words(piece, segments));
    return MARK + Integer.toString(words.size() - 1);
  }

  /** The rewritten query; empty if it has only function words and punctuation. */
  String query() {
    return searchesSomething ? query.toString() : "";
  }

  boolean isEmpty() {
    return words.isEmpty();
  }

  /** What the placeholders in a part of the rewritten query stand for. */
  List<Words> in(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(found -> Integer.parseInt(found.group(1)))
        .filter(index -> index < words.size())
        .map(words::get)
        .toList();
  }
}
