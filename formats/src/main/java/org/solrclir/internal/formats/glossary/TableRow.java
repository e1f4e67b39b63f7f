package org.solrclir.internal.formats.glossary;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.formats.LanguageTags;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Formulas;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.internal.text.Rows;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Turns a row of a table into lexicon rows: all of them or, if the row is bad, none. */
record TableRow(Rows.Row row, Layout layout, Entries entries) {
  private static final Pattern BLANK = Pattern.compile("[-–—/?？]*");

  /**
   * Adds the row's pairs.
   *
   * @param mayBeUnfilled whether an empty term is one that is still to be translated
   */
  void read(boolean mayBeUnfilled) throws InputException {
    if (layout.tags().stream().map(row::cell).anyMatch(Layout::isTagOfOtherLanguage)) {
      entries.passOver(row.line(), "another language");
      return;
    }
    Set<LexiconRow> pairs = new LinkedHashSet<>();
    String reason = Entries.UNTRANSLATED;
    try {
      for (Map.Entry<Integer, Region> column : layout.chinese().entrySet()) {
        for (int english : layout.english()) {
          String zh = Formulas.unescape(row.cell(column.getKey()));
          String en = Formulas.unescape(row.cell(english));
          boolean swapped = !Characters.hasHan(zh) && !zh.isEmpty() && Characters.hasHan(en);
          if (isBlank(zh) || isBlank(en)) {
            if (!mayBeUnfilled) {
              pairs.add(new LexiconRow(zh, en, 1));
            }
          } else if (isKeptAsItIs(zh, en)
              || (layout.mixed() && !isPair(swapped ? en : zh, swapped ? zh : en))) {
            reason = Entries.NO_PAIR;
          } else {
            pair(swapped ? en : zh, swapped ? zh : en, column.getValue(), pairs);
          }
        }
      }
    } catch (IllegalArgumentException e) {
      entries.bad(row.line(), e.getMessage());
      return;
    }
    if (pairs.isEmpty()) {
      entries.passOver(row.line(), reason);
    }
    for (LexiconRow pair : pairs) {
      entries.add(row.line(), pair);
    }
  }

  /** People put a dash or a question mark where they have no term. */
  private static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  private static boolean isKeptAsItIs(String chinese, String english) {
    return !Characters.hasHan(chinese) && chinese.equalsIgnoreCase(english);
  }

  private static boolean isPair(String chinese, String english) {
    return Stream.of(english.split("[;；、|\n]")).anyMatch(term -> Terms.isPair(chinese, term));
  }

  private void pair(String chinese, String english, Region ofColumn, Set<LexiconRow> pairs) {
    double weight = LexiconTable.weight(LexiconTable.narrow(row.cell(layout.weight())));
    Region region = region(ofColumn);
    String evidence = Formulas.unescape(row.cell(layout.evidence()));
    List<String> translations = Terms.split(english, Language.ENGLISH, row.line(), entries);
    for (String term : Terms.split(chinese, Language.CHINESE, row.line(), entries)) {
      for (String translation : translations) {
        pairs.add(new LexiconRow(term, translation, weight, region, evidence));
      }
    }
  }

  private Region region(Region ofColumn) {
    String named = LexiconTable.narrow(row.cell(layout.region()));
    return named.isEmpty()
        ? layout.tags().stream()
            .map(row::cell)
            .filter(tag -> !LanguageTags.isEnglish(tag))
            .map(LanguageTags::region)
            .filter(region -> region != Region.ANY)
            .findFirst()
            .orElse(ofColumn)
        : Header.regionIn(named);
  }
}
