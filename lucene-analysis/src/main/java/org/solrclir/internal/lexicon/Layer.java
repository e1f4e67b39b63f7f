package org.solrclir.internal.lexicon;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * Rows that lie on top of a compiled lexicon, indexed by their terms in both languages. A layer is
 * immutable; an edit that changes nothing gives the same instance.
 */
public final class Layer {
  /**
   * A row with the keys of its terms, which are costly enough to carry from layer to layer.
   *
   * @param place rises with the order in which the rows were first added
   */
  private record Entry(LexiconRow row, String chinese, String english, long place) {
    Entry at(long newPlace) {
      return new Entry(row, chinese, english, newPlace);
    }

    Slot slot() {
      return new Slot(chinese, english, row.region());
    }

    String key(Language language) {
      return language == Language.CHINESE ? chinese : english;
    }
  }

  /** What a layer has at most one row for. */
  private record Slot(String chinese, String english, Region region) {}

  private static final Comparator<Entry> BY_PLACE = Comparator.comparingLong(Entry::place);

  /** A user's word costs what a common word does, so it beats nearly any split of itself. */
  private static final double WORD_COST = 7;

  private final Origin origin;
  private final ScriptFolding folding;
  private final List<Entry> entries;
  private final List<LexiconRow> rows;
  private final Map<Language, List<Entry>> byTerm = new EnumMap<>(Language.class);
  private WordList words;

  /**
   * Indexes the rows. Of two rows for one pair and region, the later counts.
   *
   * @param origin that of the senses which the rows give
   */
  public Layer(Collection<LexiconRow> rows, Origin origin, ScriptFolding folding) {
    this(new Layer(origin, folding).plus(rows), Set.of(), List.of());
  }

  private Layer(Origin origin, ScriptFolding folding) {
    this.origin = origin;
    this.folding = folding;
    this.entries = List.of();
    this.rows = List.of();
    for (Language language : Language.values()) {
      byTerm.put(language, List.of());
    }
  }

  /** An edit of {@code base}, without the entries at some places and with some new ones. */
  private Layer(Layer base, Set<Long> gone, Collection<Entry> fresh) {
    this.origin = base.origin;
    this.folding = base.folding;
    this.entries = merge(base.entries, gone, fresh, BY_PLACE);
    this.rows = entries.stream().map(Entry::row).toList();
    for (Language language : Language.values()) {
      // A term's rows stay in the user's order.
      Comparator<Entry> order =
          Comparator.comparing((Entry e) -> e.key(language)).thenComparing(BY_PLACE);
      byTerm.put(language, merge(base.byTerm.get(language), gone, fresh, order));
    }
  }

  /** Compares only the fresh entries, so that a small edit of a large layer is quick. */
  private static List<Entry> merge(
      List<Entry> sorted, Set<Long> gone, Collection<Entry> fresh, Comparator<Entry> order) {
    List<Entry> kept =
        gone.isEmpty() ? sorted : sorted.stream().filter(e -> !gone.contains(e.place())).toList();
    List<Entry> merged = new ArrayList<>(kept.size() + fresh.size());
    int from = 0;
    for (Entry entry : fresh.stream().sorted(order).toList()) {
      int to = -1 - Collections.binarySearch(kept, entry, order);
      merged.addAll(kept.subList(from, to));
      merged.add(entry);
      from = to;
    }
    merged.addAll(kept.subList(from, kept.size()));
    return merged;
  }

  private Entry entry(LexiconRow row) {
    return new Entry(row, key(row.chinese(), folding), key(row.english(), folding), 0);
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

  /** The rows that have this term, in any script and letter case. */
  public List<LexiconRow> withTerm(Language language, String term) {
    return rows(language, key(term, folding));
  }

  /** The rows for the same pair as {@code row}: in its region, or in all if it names none. */
  public List<LexiconRow> matches(LexiconRow row) {
    Entry wanted = entry(row);
    return entries(Language.CHINESE, wanted.chinese()).stream()
        .filter(entry -> entry.english().equals(wanted.english()))
        .map(Entry::row)
        .filter(found -> row.region() == Region.ANY || found.region() == row.region())
        .toList();
  }

  /** This layer with more rows, each in place of any row for the same pair and region. */
  public Layer plus(Collection<LexiconRow> added) {
    Map<Slot, Entry> distinct = new LinkedHashMap<>();
    added.stream().map(this::entry).forEachOrdered(entry -> distinct.put(entry.slot(), entry));
    Map<Slot, Entry> held = neighbours(distinct.values());
    Set<Long> gone = new HashSet<>();
    List<Entry> fresh = new ArrayList<>();
    long next = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).place() + 1;
    for (Entry entry : distinct.values()) {
      Entry old = held.get(entry.slot());
      if (old == null) {
        fresh.add(entry.at(next++));
      } else if (!old.row().equals(entry.row())) {
        gone.add(old.place());
        fresh.add(entry.at(old.place()));
      }
    }
    return fresh.isEmpty() ? this : new Layer(this, gone, fresh);
  }

  /** The entries that share their Chinese with one of these. */
  private Map<Slot, Entry> neighbours(Collection<Entry> wanted) {
    Map<Slot, Entry> found = new HashMap<>();
    wanted.stream()
        .map(Entry::chinese)
        .distinct()
        .forEach(key -> entries(Language.CHINESE, key).forEach(e -> found.put(e.slot(), e)));
    return found;
  }

  /** This layer without the rows that {@linkplain #matches match} these. */
  public Layer minus(Collection<LexiconRow> removed) {
    List<Entry> wanted = removed.stream().map(this::entry).toList();
    Set<Slot> slots = wanted.stream().map(Entry::slot).collect(Collectors.toSet());
    return dropping(
        neighbours(wanted).values().stream()
            .filter(
                e ->
                    slots.contains(e.slot())
                        || slots.contains(new Slot(e.chinese(), e.english(), Region.ANY))));
  }

  /** This layer without the rows that equal these, in weight and evidence too. */
  public Layer without(Set<LexiconRow> removed) {
    return dropping(
        neighbours(removed.stream().map(this::entry).toList()).values().stream()
            .filter(entry -> removed.contains(entry.row())));
  }

  private Layer dropping(Stream<Entry> dropped) {
    Set<Long> gone = dropped.map(Entry::place).collect(Collectors.toSet());
    return gone.isEmpty() ? this : new Layer(this, gone, List.of());
  }

  /** A layer of the same origin with only these rows; quick if they are an edit of this one's. */
  public Layer holding(Collection<LexiconRow> newRows) {
    List<LexiconRow> wanted = List.copyOf(newRows);
    List<Entry> dropped = new ArrayList<>();
    List<LexiconRow> changed = new ArrayList<>();
    int next = 0;
    for (Entry entry : entries) {
      if (next < wanted.size() && entry.row().equals(wanted.get(next))) {
        next++;
      } else if (next < wanted.size() && entry.slot().equals(entry(wanted.get(next)).slot())) {
        changed.add(wanted.get(next++));
      } else {
        dropped.add(entry);
      }
    }
    changed.addAll(wanted.subList(next, wanted.size()));
    Layer edited = dropping(dropped.stream()).plus(changed);
    return edited.rows.equals(rows) ? this : edited;
  }

  /** The form in which terms are looked up: folded, and Chinese without its dots and spaces. */
  public static String key(String term, ScriptFolding folding) {
    String folded = folding.fold(term);
    if (!Characters.hasHan(folded)) {
      return folded;
    }
    StringBuilder key = new StringBuilder();
    for (char c : folded.toCharArray()) {
      if (c != ' ' && !Characters.isNameSeparator(c)) {
        key.append(c);
      }
    }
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

  /** The Chinese terms, as words to cut text into. Few layers are asked, so it is made then. */
  synchronized WordList words() {
    if (words == null) {
      Map<String, WordList.Word> listed = new HashMap<>();
      for (Entry entry : entries) {
        if (!entry.row().isBan()) {
          listed.put(
              entry.chinese(),
              new WordList.Word(entry.chinese(), WORD_COST, PartOfSpeech.UNKNOWN, true));
        }
      }
      words = WordList.of(listed);
    }
    return words;
  }

  Origin origin() {
    return origin;
  }
}
