package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
 * <p>It holds a bounded number of sightings however much it reads, and is not thread-safe.
 */
public final class TermMiner {
  /** The most distinct sightings that are held. Beyond it, the least promising terms go. */
  static final int MAX_SIGHTINGS = 200_000;

  /** The minimum weight of a row, unless its term was asked for. */
  private static final double MIN_LISTED_WEIGHT = 0.4;

  private static final Comparator<LexiconRow> BEST_FIRST =
      Comparator.comparingDouble((LexiconRow row) -> -row.weight())
          .thenComparing(LexiconRow::english)
          .thenComparing(LexiconRow::chinese)
          .thenComparing(LexiconRow::region);

  private final Glossary glossary;
  private final LayeredLexicon lexicon;
  private final SurfacePatterns patterns = new SurfacePatterns();
  private final SightingStore store = new SightingStore(patterns, MAX_SIGHTINGS);

  /** The terms that were asked for, by their keys; null if all are wanted. */
  private final Map<String, List<String>> wanted;

  private final boolean wantsChinese;

  /** A miner of every pair, which learns its patterns from this lexicon's. */
  public TermMiner(LayeredLexicon lexicon) {
    this(new Glossary(lexicon), null);
  }

  /** A miner of these terms, English or Chinese, in any letter case and script. */
  public TermMiner(LayeredLexicon lexicon, Collection<String> terms) {
    this(new Glossary(lexicon), Objects.requireNonNull(terms));
  }

  private TermMiner(Glossary glossary, Collection<String> terms) {
    this.glossary = glossary;
    lexicon = glossary.lexicon();
    wanted = terms == null ? null : terms.stream().collect(Collectors.groupingBy(glossary::key));
    wantsChinese = terms != null && terms.stream().anyMatch(Characters::hasHan);
  }

  /**
   * An empty miner of every pair. It gives the rows that a new one would, but sooner, since it
   * shares this one's look-ups in the lexicon.
   */
  public TermMiner fresh() {
    return new TermMiner(glossary, null);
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
    String term = glossary.key(sighting.english());
    if (wanted != null && !wantsChinese && !wanted.containsKey(term)) {
      return;
    }
    store.add(term, sighting);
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

  /** How many times a term that might have given a row was dropped for lack of room. */
  public long forgotten() {
    return store.forgotten();
  }

  /**
   * The pairs found so far, best first, those that the lexicon knows included. Every weight is
   * above 0 and below 1.
   */
  public List<LexiconRow> rows() {
    TermRanking ranking = new TermRanking(glossary, patterns);
    List<LexiconRow> rows = new ArrayList<>();
    for (String term : store.terms()) {
      List<String> asked = wanted == null ? null : wanted.get(term);
      Map<Sighting, Integer> reliable = store.reliable(term);
      if (asked != null) {
        for (LexiconRow row : ranking.rows(reliable.isEmpty() ? store.all(term) : reliable)) {
          asked.forEach(spelling -> rows.add(TermRanking.spelled(row, spelling)));
        }
      } else {
        ranking.rows(reliable).stream().filter(this::isWorthListing).forEach(rows::add);
      }
    }
    Set<List<Object>> seen = new HashSet<>();
    return rows.stream()
        .sorted(BEST_FIRST)
        .filter(row -> seen.add(List.of(row.chinese(), lexicon.key(row.english()), row.region())))
        .toList();
  }

  private boolean isWorthListing(LexiconRow row) {
    return wanted == null
        ? row.weight() >= MIN_LISTED_WEIGHT
        : wanted.containsKey(glossary.key(row.chinese()));
  }
}
