package org.solrclir.internal.formats.glossary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Rows;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/** Reads Solr's synonyms: {@code a, b => c, d} and {@code a, b, c}, with backslash escapes. */
final class SynonymLines {
  /** In a table, an arrow comes after a tab or a quotation mark, or starts or ends its cell. */
  private static final Pattern MAPPING =
      Pattern.compile("[^#\"\t][^\"\t]*?(?<![\\\\,;'])\t?=>\\h*+[^,;]");

  /** A line with no arrow, and a tab, another separator alone, or a weight or region. */
  private static final Pattern TABLE_ROW =
      Pattern.compile(
          "(?!.*=>)(?:.*\t.*|[^,]*[;|]\\D[^,]*|[^,]*,[^,]*,\\h*(?:[01]?\\.\\d+|[01]|,\\h*(?:CN|TW|HK))\\h*(?:,.*)?)");

  private static final Pattern TOKEN = Pattern.compile("\\\\(.)|=>|[^\\\\=,，、]+|.");
  private static final Set<String> SEPARATORS = Set.of(",", "，", "、", "=>");
  private static final Pattern BOOST = Pattern.compile("(.+)\\|(\\d*\\.?\\d+)");

  private record Synonym(String text, double weight) {}

  private SynonymLines() {}

  /** Whether the text is synonyms. Lists with commas alone must show that they are not a table. */
  static boolean areIn(String text, List<String> head, String source) {
    List<Rows.Row> rows =
        head.stream().map(line -> Rows.Row.of(0, List.of(line.split(",")))).toList();
    if (head.stream().anyMatch(TABLE_ROW.asMatchPredicate())
        || rows.stream()
            .limit(3)
            .anyMatch(row -> !row.cell(0).contains("=>") && Header.of(row).isPresent())) {
      return false;
    }
    if (text.contains("=>") && text.lines().anyMatch(line -> MAPPING.matcher(line).lookingAt())) {
      return true;
    }
    if (new Sample(rows.stream().filter(row -> row.cells().size() > 1).toList()).isLexiconFile()
        || rows.stream().flatMap(row -> row.cells().stream().skip(2)).anyMatch(Sample::isValue)
        || rows.stream().anyMatch(row -> Sample.isValue(row.cell(0)))
        || head.stream().anyMatch(line -> line.matches(".*([\";；]|\\|\\D).*"))) {
      return false;
    }
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).cells().size() > 2)
        .anyMatch(
            i ->
                source.toLowerCase(Locale.ROOT).contains("synonym")
                    || head.get(i).matches(".*(, .*, |\\\\,).*")
                    || (Sample.hasPair(rows.get(i))
                        && Characters.hasHan(rows.get(i).cell(0))
                            == Characters.hasHan(rows.get(i).cell(1))));
  }

  static void read(String text, Entries entries) throws InputException {
    boolean[] explained = {text.contains("=>")};
    TextRows.lines(
        text,
        entries.source(),
        (number, line) -> {
          if (!explained[0]) {
            explained[0] = true;
            entries.warn(number, "read as Solr's synonyms; if it is a table, name its columns");
          }
          try {
            pair(number, sides(line), entries);
          } catch (IllegalArgumentException e) {
            entries.bad(number, e.getMessage());
          }
        });
  }

  private static List<List<Synonym>> sides(String line) {
    List<List<Synonym>> sides = new ArrayList<>();
    List<Synonym> side = new ArrayList<>();
    StringBuilder term = new StringBuilder();
    for (Matcher token = TOKEN.matcher(line + " =>"); token.find(); ) {
      if (!SEPARATORS.contains(token.group())) {
        term.append(Objects.requireNonNullElse(token.group(1), token.group()));
        continue;
      }
      if (!term.toString().isBlank()) {
        side.add(synonym(term.toString().strip()));
        Terms.requireFew(side.size());
      }
      term.setLength(0);
      if (token.group().equals("=>")) {
        sides.add(side);
        side = new ArrayList<>();
      }
    }
    if (sides.size() > 2 || (sides.size() == 2 && sides.contains(List.of()))) {
      throw new IllegalArgumentException("a mapping needs one '=>', with terms on both sides");
    }
    return sides;
  }

  private static Synonym synonym(String term) {
    Matcher boost = BOOST.matcher(term);
    return boost.matches()
        ? new Synonym(boost.group(1), Math.min(1, Double.parseDouble(boost.group(2))))
        : new Synonym(term, 1);
  }

  private static void pair(long line, List<List<Synonym>> sides, Entries entries)
      throws InputException {
    Set<LexiconRow> rows = new LinkedHashSet<>();
    for (Synonym from : sides.get(0)) {
      for (Synonym to : sides.get(sides.size() - 1)) {
        double weight = Math.min(from.weight, to.weight);
        if (Terms.isPair(from.text, to.text)) {
          rows.add(new LexiconRow(from.text, to.text, weight));
        } else if (Terms.isPair(to.text, from.text)) {
          rows.add(new LexiconRow(to.text, from.text, weight));
        }
      }
    }
    if (rows.isEmpty()) {
      entries.passOver(line, Entries.NO_PAIR);
    }
    for (LexiconRow row : rows) {
      entries.add(line, row);
    }
  }
}
