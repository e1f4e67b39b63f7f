package org.solrclir.lexicon;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;
import org.solrclir.text.Characters;
import org.solrclir.text.ScriptFolding;

/** Rows that lie on top of a compiled lexicon, indexed by their terms in both languages. */
public final class Layer {
  private final Origin origin;
  private final ScriptFolding folding;
  private final Map<Language, NavigableMap<String, List<LexiconRow>>> rowsByTerm =
      new EnumMap<>(Language.class);

  /**
   * Indexes the rows. Of two rows for one pair and region, the later counts.
   *
   * @param origin {@link Origin#USER} or {@link Origin#MINED}
   */
  public Layer(Collection<LexiconRow> rows, Origin origin, ScriptFolding folding) {
    this.origin = origin;
    this.folding = folding;
    Map<String, LexiconRow> distinct = new LinkedHashMap<>();
    rows.forEach(row -> distinct.put(pairKey(row, folding) + '\t' + row.region(), row));
    for (Language language : Language.values()) {
      NavigableMap<String, List<LexiconRow>> index = new TreeMap<>();
      for (LexiconRow row : distinct.values()) {
        index.computeIfAbsent(key(row.term(language), folding), k -> new ArrayList<>(1)).add(row);
      }
      rowsByTerm.put(language, index);
    }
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
    String next = rowsByTerm.get(language).ceilingKey(prefix);
    return next != null && next.startsWith(prefix);
  }

  List<LexiconRow> rows(Language language, String key) {
    return rowsByTerm.get(language).getOrDefault(key, List.of());
  }

  /**
   * Blends this layer's rows for a term into the senses below it. A row of weight w takes the
   * fraction w of what the heaviest sense has and half as much again, so a row of weight 1 leads.
   *
   * @param region the reader's; a row for another region counts half
   */
  List<Sense> blend(Language from, String key, Region region, List<Sense> below) {
    List<LexiconRow> rows = rows(from, key);
    if (rows.isEmpty()) {
      return below;
    }
    Map<String, Sense> senses = new LinkedHashMap<>();
    below.forEach(sense -> senses.putIfAbsent(key(sense.text(), folding), sense));
    double lead = below.isEmpty() ? 1 : 1.5 * below.get(0).weight();
    for (LexiconRow row : rows) {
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
