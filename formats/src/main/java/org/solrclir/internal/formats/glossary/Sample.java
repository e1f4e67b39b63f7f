package org.solrclir.internal.formats.glossary;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Language;

/** The first rows of a table, which show what its columns hold. */
record Sample(List<Rows.Row> rows) {
  static final int ROWS = 1000;

  /** Columns further right are not read. */
  static final int MAX_COLUMNS = 256;

  /** A number, or an attempt at one. */
  private static final Pattern NUMBER =
      Pattern.compile("[+\\-]?(?:[\\d.,][\\d.,\\h%eE+\\-]*|NaN|Infinity)");

  private static final Pattern TAG = Pattern.compile("(?i)(zh|en)([-_][\\w-]*)?|auto|cn|tw|hk");

  /** Pinyin with tones, a part of speech, an identifier or a number. */
  private static final Pattern NO_TERM =
      Pattern.compile(
          "(?i).*[āēīōūǖǎěǐǒǔǚ].*|(n|v|vt|vi|adj|adv|noun|verb|adjective)\\.?|[a-z]{0,4}[-_]?[\\d.,/:-]+");

  static boolean isNumber(String cell) {
    return NUMBER.matcher(LexiconTable.narrow(cell)).matches();
  }

  static boolean isTag(String cell) {
    return TAG.matcher(LexiconTable.narrow(cell)).matches();
  }

  /** Whether a cell is a weight, a count, a region or a language tag. */
  static boolean isValue(String cell) {
    return isNumber(cell) || isTag(cell);
  }

  static boolean isPair(String one, String other) {
    return Terms.isPair(one, other) || Terms.isPair(other, one);
  }

  /** Whether a row has a cell in Chinese and another in English. */
  static boolean hasPair(Rows.Row row) {
    return row.cells().stream().anyMatch(Characters::hasHan)
        && row.cells().stream().anyMatch(cell -> Terms.isEnglish(cell) && !isNumber(cell));
  }

  IntStream columns() {
    return IntStream.range(
        0,
        Math.min(MAX_COLUMNS, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)));
  }

  long count(int column, Predicate<String> test) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .filter(test)
        .count();
  }

  boolean isEmpty(int column) {
    return count(column, cell -> true) == 0;
  }

  /** Whether at least half of the column's filled cells pass the test. */
  boolean mostly(int column, Predicate<String> test) {
    long passed = count(column, test);
    return passed > 0 && 2 * passed >= count(column, cell -> true);
  }

  /** Whether a column looks like terms in this language. */
  boolean holds(int column, Language language) {
    return language == Language.CHINESE
        ? mostly(column, Characters::hasHan)
        : mostly(column, Terms::isEnglish)
            && !mostly(column, NO_TERM.asMatchPredicate().or(Sample::isTag));
  }

  /** Whether every row is Chinese, English, and at most a weight and a region. */
  boolean isLexiconFile() {
    return !rows.isEmpty()
        && rows.stream()
            .allMatch(
                row ->
                    Characters.hasHan(row.cell(0))
                        && row.cell(1).codePoints().anyMatch(Characters::isAlphanumeric)
                        && (row.cell(2).isEmpty() || isNumber(row.cell(2)))
                        && row.cell(3).matches("(?i)|any|cn|tw|hk")
                        && row.cells().size() <= 4);
  }

  /** Whether the rows are a term, its translations, an example and a count. */
  boolean isTermTable() {
    return mostly(3, cell -> cell.matches("\\d[\\d,. \u202F']*"))
        && mostly(0, cell -> !isNumber(cell))
        && !mostly(2, Sample::isNumber)
        && (isEmpty(1)
            || mostly(0, Characters::hasHan) != mostly(1, Characters::hasHan)
            || rows.stream().anyMatch(row -> row.cell(1).isEmpty()));
  }
}
