package org.solrclir.cli.internal.apply;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.solr.internal.request.TrialRows;

/**
 * Picks the rows that a query's translation could look up, since a request cannot carry a whole
 * layer. Those are the rows with a term that shares a Chinese character with the query, or the
 * beginning of a word.
 */
final class RelatedRows {
  private static final Pattern WORD = Pattern.compile("\\p{IsHan}|[\\p{L}\\p{N}&&\\P{IsHan}]+");

  /** So many letters stand for a word, which lets its forms and spellings meet. */
  private static final int PREFIX = 3;

  /** Room in a line for the weight, the region and the tabs, and in a file for its header. */
  private static final int LINE_OVERHEAD = 32;

  private static final int HEADER = 100;

  /** One side of a row, and how many different parts it has. */
  private record Term(int row, Language language, int parts) {}

  private final LayeredLexicon lexicon = LayeredLexicon.bundled();
  private final List<LexiconRow> rows;
  private final Map<String, List<Term>> byPart = new HashMap<>();

  RelatedRows(List<LexiconRow> rows) {
    this.rows = rows;
    for (int row = 0; row < rows.size(); row++) {
      for (Language language : Language.values()) {
        Set<String> parts = parts(rows.get(row).term(language));
        Term term = new Term(row, language, parts.size());
        parts.forEach(part -> byPart.computeIfAbsent(part, p -> new ArrayList<>()).add(term));
      }
    }
  }

  private Set<String> parts(String text) {
    return WORD.matcher(lexicon.compiled().folding().fold(text))
        .results()
        .map(MatchResult::group)
        .flatMap(word -> Stream.concat(Stream.of(word), lexicon.lemmas(word).stream()))
        .map(word -> word.substring(0, Math.min(PREFIX, word.length())))
        .collect(Collectors.toSet());
  }

  /**
   * The related rows in their layer's order, without evidence. If a request cannot hold them all,
   * those are kept whose terms the text has most of.
   */
  List<LexiconRow> to(String text) {
    Map<Term, Double> shares = new HashMap<>();
    for (String part : parts(text)) {
      byPart
          .getOrDefault(part, List.of())
          .forEach(term -> shares.merge(term, 1.0 / term.parts(), Double::sum));
    }
    Comparator<Term> closest = Comparator.comparing(shares::get, Comparator.reverseOrder());
    Set<Integer> kept = new HashSet<>();
    int length = HEADER;
    for (Term term : shares.keySet().stream().sorted(closest.thenComparing(Term::row)).toList()) {
      LexiconRow row = rows.get(term.row());
      length += row.chinese().length() + row.english().length() + LINE_OVERHEAD;
      if (kept.size() == TrialRows.MAX_ROWS || length > TrialRows.MAX_LENGTH) {
        break;
      }
      kept.add(term.row());
    }
    return kept.stream()
        .sorted()
        .map(rows::get)
        .map(row -> new LexiconRow(row.chinese(), row.english(), row.weight(), row.region(), ""))
        .toList();
  }
}
