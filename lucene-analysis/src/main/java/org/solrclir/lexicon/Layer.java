package org.solrclir.lexicon;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;
import org.solrclir.text.Characters;
import org.solrclir.text.ScriptFolding;

/**
 * Rows that lie on top of a compiled lexicon, indexed by their terms in both languages. A layer is
 * immutable; an edit that changes nothing gives the same instance.
 */
public final class Layer {
  /** A row with the keys of its terms, which are costly enough to carry from layer to layer. */
  private record Entry(LexiconRow row, String chinese, String english) {
    Slot slot() {
      return new Slot(chinese, english, row.region());
    }

    String key(Language language) {
      return language == Language.CHINESE ? chinese : english;
    }
  }

  /** What a layer has at most one row for. */
  private record Slot(String chinese, String english, Region region) {}

  private final Origin origin;
  private final ScriptFolding folding;
  private final List<Entry> entries;
  private final List<LexiconRow> rows;
  private final Map<Language, List<Entry>> byTerm = new EnumMap<>(Language.class);

  /**
   * Indexes the rows. Of two rows for one pair and region, the later counts.
   *
   * @param origin {@link Origin#USER} or {@link Origin#MINED}
   */
  public Layer(Collection<LexiconRow> rows, Origin origin, ScriptFolding folding) {
    this(origin, folding, distinct(rows.stream().map(row -> entry(row, folding))));
  }

  private Layer(Origin origin, ScriptFolding folding, List<Entry> entries) {
    this.origin = origin;
    this.folding = folding;
    this.entries = entries;
    this.rows = entries.stream().map(Entry::row).toList();
    for (Language language : Language.values()) {
      // The sort is stable, so a term's rows stay in the user's order.
      byTerm.put(
          language, entries.stream().sorted(Comparator.comparing(e -> e.key(language))).toList());
    }
  }

  private static Entry entry(LexiconRow row, ScriptFolding folding) {
    return new Entry(row, key(row.chinese(), folding), key(row.english(), folding));
  }

  private static List<Entry> distinct(Stream<Entry> entries) {
    Map<Slot, Entry> distinct = new LinkedHashMap<>();
    entries.forEachOrdered(entry -> distinct.put(entry.slot(), entry));
    return List.copyOf(distinct.values());
  }

  /** The rows, in the order that they were first added. */
  public List<LexiconRow> rows() {
    return rows;
  }

  /** The rows with this text in either term, in any script and letter case. */
  public List<LexiconRow> containing(String text) {
    String key = key(text.strip(), folding);
    return entries.stream()
        .filter(entry -> entry.chinese().contains(key) || entry.english().contains(key))
        .map(Entry::row)
        .toList();
  }

  /** The rows for the same pair as {@code row}: in its region, or in all if it names none. */
  public List<LexiconRow> matches(LexiconRow row) {
    Entry wanted = entry(row, folding);
    return entries(Language.CHINESE, wanted.chinese()).stream()
        .filter(entry -> entry.english().equals(wanted.english()))
        .map(Entry::row)
        .filter(found -> row.region() == Region.ANY || found.region() == row.region())
        .toList();
  }

  /** This layer with more rows, each in place of any row for the same pair and region. */
  public Layer plus(Collection<LexiconRow> added) {
    return of(Stream.concat(entries.stream(), added.stream().map(row -> entry(row, folding))));
  }

  /** This layer without the rows that {@linkplain #matches match} these. */
  public Layer minus(Collection<LexiconRow> removed) {
    Set<Slot> slots =
        removed.stream().map(row -> entry(row, folding).slot()).collect(Collectors.toSet());
    return of(
        entries.stream()
            .filter(e -> !slots.contains(e.slot()))
            .filter(e -> !slots.contains(new Slot(e.chinese(), e.english(), Region.ANY))));
  }

  /** A layer of the same origin with only these rows; quick if most of them are in this one. */
  public Layer holding(Collection<LexiconRow> newRows) {
    Map<LexiconRow, Entry> known = new HashMap<>(2 * entries.size());
    entries.forEach(entry -> known.put(entry.row(), entry));
    return of(newRows.stream().map(row -> known.computeIfAbsent(row, r -> entry(r, folding))));
  }

  private Layer of(Stream<Entry> newEntries) {
    List<Entry> distinct = distinct(newEntries);
    return distinct.equals(entries) ? this : new Layer(origin, folding, distinct);
  }

  /** A text that is the same for rows of the same pair, in any script and letter case. */
  public static String pairKey(LexiconRow row, ScriptFolding folding) {
    return key(row.chinese(), folding) + '\t' + key(row.english(), folding);
  }

  /** The form in which terms are looked up: folded, and Chinese without its dots and spaces. */
  public static String key(String term, ScriptFolding folding) {
    String folded = folding.fold(term);
    if (!Characters.hasHan(folded)) {
      return folded;
    }
    StringBuilder key = new StringBuilder();
    folded
        .chars()
        .filter(c -> c != ' ' && !Characters.isNameSeparator(c))
        .forEach(c -> key.append((char) c));
    return key.toString();
  }

  boolean hasPrefix(Language language, String prefix) {
    List<Entry> sorted = byTerm.get(language);
    int next = ceiling(language, prefix);
    return next < sorted.size() && sorted.get(next).key(language).startsWith(prefix);
  }

  List<LexiconRow> rows(Language language, String key) {
    List<Entry> found = entries(language, key);
    return found.isEmpty() ? List.of() : found.stream().map(Entry::row).toList();
  }

  private List<Entry> entries(Language language, String key) {
    List<Entry> sorted = byTerm.get(language);
    int from = ceiling(language, key);
    int to = from;
    while (to < sorted.size() && sorted.get(to).key(language).equals(key)) {
      to++;
    }
    return sorted.subList(from, to);
  }

  /** The place of the first entry whose key is not less than this one. */
  private int ceiling(Language language, String key) {
    List<Entry> sorted = byTerm.get(language);
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).key(language).compareTo(key) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Blends this layer's rows for a term into the senses below it. A row of weight w takes the
   * fraction w of what the heaviest sense has and half as much again, so a row of weight 1 leads.
   *
   * @param region the reader's; a row for another region counts half
   */
  List<Sense> blend(Language from, String key, Region region, List<Sense> below) {
    List<LexiconRow> own = rows(from, key);
    if (own.isEmpty()) {
      return below;
    }
    Map<String, Sense> senses = new LinkedHashMap<>();
    below.forEach(sense -> senses.putIfAbsent(key(sense.text(), folding), sense));
    double lead = below.isEmpty() ? 1 : 1.5 * below.get(0).weight();
    for (LexiconRow row : own) {
      String text = row.term(from.other());
      Sense known = senses.get(key(text, folding));
      double confidence = confidence(row, region);
      if (row.isBan() && Lexicon.applies(row.region(), region)) {
        senses.remove(key(text, folding));
      } else if (!row.isBan()) {
        double weight = confidence * lead + (known == null ? 0 : (1 - confidence) * known.weight());
        double reverse = Math.max(confidence, known == null ? 0 : known.reverseWeight());
        PartOfSpeech tag = known == null ? PartOfSpeech.UNKNOWN : known.partOfSpeech();
        senses.put(key(text, folding), new Sense(text, weight, reverse, tag, Region.ANY, origin));
      }
    }
    double total = Math.max(1, senses.values().stream().mapToDouble(Sense::weight).sum());
    return senses.values().stream()
        .map(sense -> sense.withWeight(sense.weight() / total))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }

  static double confidence(LexiconRow row, Region region) {
    return row.weight() * (Lexicon.applies(row.region(), region) ? 1 : 0.5);
  }
}
