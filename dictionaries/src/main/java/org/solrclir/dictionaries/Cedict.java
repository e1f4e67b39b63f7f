package org.solrclir.dictionaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;

/** CC-CEDICT, with its cross-references resolved. */
final class Cedict {
  private static final Pattern LINE = Pattern.compile("(\\S+) (\\S+) \\[+(.*?)]+ /(.*)/.*");
  private static final Pattern HAS_CAPITAL_SYLLABLE = Pattern.compile("[A-Z][a-z:]*[1-5].*");

  /** A line of the dictionary: one reading of a word. */
  record Entry(
      String traditional, String simplified, String pinyin, List<CedictDefinition> definitions) {

    boolean isProper() {
      return isProper(pinyin);
    }

    private static boolean isProper(String pinyin) {
      return HAS_CAPITAL_SYLLABLE.matcher(pinyin).matches();
    }

    /** The number of glosses of its own, which says roughly how important a reading is. */
    int richness() {
      return definitions.stream().mapToInt(definition -> definition.glosses().size()).sum();
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, List<Entry>> bySimplified = new LinkedHashMap<>();
  private final Map<String, String> surnames = new HashMap<>();

  Cedict(String text) {
    text.lines().map(LINE::matcher).filter(Matcher::matches).forEach(this::add);
  }

  private void add(Matcher line) {
    String pinyin = line.group(3);
    List<CedictDefinition> definitions =
        Arrays.stream(line.group(4).split("/"))
            .map(raw -> CedictDefinition.parse(raw, Entry.isProper(pinyin)))
            .toList();
    Entry entry = new Entry(line.group(1), line.group(2), pinyin, definitions);
    if (Characters.hasHan(entry.simplified)) {
      entries.add(entry);
      bySimplified.computeIfAbsent(entry.simplified, key -> new ArrayList<>()).add(entry);
      if (entry.isProper()
          && line.group(4).matches("(.*/)?(two-character |polysyllabic )?surname [A-Z].*")) {
        surnames.merge(
            entry.simplified,
            pinyin.toLowerCase(Locale.ROOT),
            (a, b) -> a.contains(b) ? a : a + "," + b);
      }
    }
  }

  List<Entry> entries() {
    return entries;
  }

  Map<String, List<Entry>> bySimplified() {
    return bySimplified;
  }

  /** How many glosses are left out as explanations. */
  int dropped() {
    return entries.stream()
        .flatMap(entry -> entry.definitions.stream())
        .mapToInt(definition -> definition.glosses().size() - definition.translations().size())
        .sum();
  }

  /** The readings of each Chinese surname, separated by commas. */
  Map<String, String> surnames() {
    return surnames;
  }

  /** The glosses of all these readings, earlier definitions and richer readings weighing more. */
  List<Gloss> glosses(List<Entry> readings) {
    return glosses(readings, 2);
  }

  private List<Gloss> glosses(List<Entry> readings, int hops) {
    int richest = readings.stream().mapToInt(Entry::richness).max().orElse(0);
    List<Gloss> glosses = new ArrayList<>();
    for (Entry entry : readings) {
      double prominence = Math.sqrt((entry.richness() + 0.5) / (richest + 0.5));
      int rank = 0;
      for (CedictDefinition definition : entry.definitions) {
        double weight = prominence * definition.weight() / (1 + 0.35 * rank);
        List<Gloss> translations = definition.translations();
        translations.forEach(gloss -> glosses.add(gloss.scaled(weight)));
        for (String reference : definition.references()) {
          if (hops > 0 && !reference.equals(entry.simplified)) {
            double share = weight * (richest == 0 ? 1 : 0.3);
            for (Gloss gloss : glosses(bySimplified.getOrDefault(reference, List.of()), hops - 1)) {
              glosses.add(
                  new Gloss(
                      gloss.text(),
                      gloss.weight() * share,
                      gloss.partOfSpeech(),
                      definition.region()));
            }
          }
        }
        rank += translations.isEmpty() ? 0 : 1;
      }
    }
    return glosses;
  }
}
