package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

/**
 * Mines translations from text in which terms stand beside their English, after Wu, Lin and Chang
 * (2005), "Learning source-target surface patterns for web-based terminology translation". Give it
 * texts to {@link #read}, or stored sightings to {@link #add}, and then ask for the {@link #rows}.
 *
 * <p>It holds a bounded number of sightings however much it reads, and is not for several threads.
 */
public final class TermMiner {
  /** The most distinct sightings that are held. Beyond it, the least promising terms go. */
  public static final int MAX_SIGHTINGS = 200_000;

  private static final int MAX_SIGHTINGS_OF_TERM = 30;

  /** The least weight of a row that nobody asked for. */
  private static final double WORTH_LISTING = 0.4;

  /** Below this reliability even a perfect agreement is not worth listing. */
  private static final double HOPELESS = 0.1;

  private static final Pattern JOINS = Pattern.compile("[\\s\\-–]+");
  private static final Pattern PLURAL = Pattern.compile("(?<=[a-z]{2}[a-hj-rtv-z])s$");

  private static final Comparator<LexiconRow> BEST_FIRST =
      Comparator.comparingDouble((LexiconRow row) -> -row.weight())
          .thenComparing(LexiconRow::english)
          .thenComparing(LexiconRow::chinese)
          .thenComparing(LexiconRow::region);

  private final Glossary glossary;
  private final LayeredLexicon lexicon;
  private final int capacity;
  private final SurfacePatterns patterns = new SurfacePatterns();
  private final Map<String, Map<Sighting, Integer>> byTerm = new HashMap<>();

  /** The terms that were asked for, by their keys; null if all are wanted. */
  private final Map<String, List<String>> wanted;

  private final boolean wantsChinese;
  private int held;
  private long forgotten;

  /** A miner of every pair, which learns its patterns from this lexicon's. */
  public TermMiner(LayeredLexicon lexicon) {
    this(lexicon, null, MAX_SIGHTINGS);
  }

  /** A miner of these terms, English or Chinese, in any letter case and script. */
  public TermMiner(LayeredLexicon lexicon, Collection<String> terms) {
    this(lexicon, Objects.requireNonNull(terms), MAX_SIGHTINGS);
  }

  TermMiner(LayeredLexicon lexicon, Collection<String> terms, int capacity) {
    this(new Glossary(lexicon), terms, capacity);
  }

  private TermMiner(Glossary glossary, Collection<String> terms, int capacity) {
    this.glossary = glossary;
    lexicon = glossary.lexicon();
    this.capacity = capacity;
    wanted =
        terms == null ? null : terms.stream().collect(Collectors.groupingBy(t -> key(t, lexicon)));
    wantsChinese = terms != null && terms.stream().anyMatch(Characters::hasHan);
  }

  /**
   * A miner of every pair that has seen nothing. It gives the rows that a new one would, but
   * sooner, since it shares this one's look-ups in the lexicon.
   */
  public TermMiner fresh() {
    return new TermMiner(glossary, null, capacity);
  }

  /** The same for all the spellings of a term: in any case, hyphenated or not, plural or not. */
  static String key(String term, LayeredLexicon lexicon) {
    String spaced = JOINS.matcher(lexicon.key(term).strip()).replaceAll(" ");
    return PLURAL.matcher(spaced).replaceFirst("");
  }

  /**
   * Adds the sightings of a text, in every pattern.
   *
   * @param region {@link Region#ANY} to let the script decide
   */
  public void read(String text, Region region) {
    Sightings.inAnyPattern(text, region, lexicon.compiled().folding()).forEach(this::add);
  }

  /** Counts one sighting. */
  public void add(Sighting sighting) {
    learnPattern(sighting);
    String term = key(sighting.english(), lexicon);
    if (wanted != null && !wantsChinese && !wanted.containsKey(term)) {
      return;
    }
    Map<Sighting, Integer> counts = byTerm.computeIfAbsent(term, t -> new LinkedHashMap<>(2));
    if (counts.merge(sighting, 1, Integer::sum) == 1) {
      held++;
      if (counts.size() > 2 * MAX_SIGHTINGS_OF_TERM) {
        trim(counts);
      }
      if (held > capacity) {
        forgetLeastPromising();
      }
    }
  }

  private void learnPattern(Sighting sighting) {
    Set<String> known = glossary.translations(sighting.english());
    if (!known.isEmpty()) {
      String context = lexicon.key(sighting.context());
      patterns.observe(
          sighting.pattern(),
          known.stream()
              .anyMatch(sighting.chineseFirst() ? context::endsWith : context::startsWith));
    }
  }

  private double reliability(Sighting sighting) {
    return patterns.reliability(sighting.pattern());
  }

  /** Keeps a term's sightings in the best patterns, as many for each region. */
  private void trim(Map<Sighting, Integer> counts) {
    Map<Region, List<Sighting>> byRegion =
        counts.keySet().stream()
            .sorted(Comparator.comparingDouble(s -> -reliability(s)))
            .collect(Collectors.groupingBy(Sighting::region));
    for (List<Sighting> sightings : byRegion.values()) {
      int share = Math.min(sightings.size(), MAX_SIGHTINGS_OF_TERM / byRegion.size());
      sightings.subList(share, sightings.size()).forEach(counts::remove);
      held -= sightings.size() - share;
    }
  }

  /** Frees a quarter of the room at once, so that the sorting costs little for each sighting. */
  private void forgetLeastPromising() {
    record Prospect(String term, double promise) {}
    List<Prospect> prospects = new ArrayList<>();
    byTerm.forEach((term, counts) -> prospects.add(new Prospect(term, promise(counts))));
    prospects.sort(Comparator.comparingDouble(Prospect::promise));
    for (int i = 0; held > capacity - capacity / 4; i++) {
      held -= byTerm.remove(prospects.get(i).term()).size();
      forgotten += prospects.get(i).promise() >= HOPELESS ? 1 : 0;
    }
  }

  private double promise(Map<Sighting, Integer> counts) {
    return counts.entrySet().stream()
        .filter(seen -> reliability(seen.getKey()) >= HOPELESS)
        .mapToDouble(seen -> reliability(seen.getKey()) * seen.getValue())
        .sum();
  }

  /** How many times a term that might have given a row was dropped for lack of room. */
  public long forgotten() {
    return forgotten;
  }

  /**
   * The pairs found so far, best first, those that the lexicon knows included. Every weight is
   * above 0 and below 1.
   */
  public List<LexiconRow> rows() {
    TermRanking ranking = new TermRanking(glossary, patterns);
    List<LexiconRow> rows = new ArrayList<>();
    byTerm.forEach(
        (term, counts) -> {
          List<String> asked = wanted == null ? null : wanted.get(term);
          Map<Sighting, Integer> hopeful = new LinkedHashMap<>(counts);
          hopeful.keySet().removeIf(sighting -> reliability(sighting) < HOPELESS);
          if (asked != null) {
            for (LexiconRow row : ranking.rows(hopeful.isEmpty() ? counts : hopeful)) {
              asked.forEach(spelling -> rows.add(TermRanking.spelled(row, spelling)));
            }
          } else {
            ranking.rows(hopeful).stream().filter(this::isWorthListing).forEach(rows::add);
          }
        });
    Set<List<Object>> seen = new HashSet<>();
    return rows.stream()
        .sorted(BEST_FIRST)
        .filter(row -> seen.add(List.of(row.chinese(), lexicon.key(row.english()), row.region())))
        .toList();
  }

  private boolean isWorthListing(LexiconRow row) {
    return wanted == null
        ? row.weight() >= WORTH_LISTING
        : wanted.containsKey(key(row.chinese(), lexicon));
  }
}
