package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.solrclir.model.Region;

/** A bounded number of counted sightings, by term. When it is full, the least promising go. */
final class SightingStore {
  private static final int MAX_SIGHTINGS_OF_TERM = 30;

  /** Below this reliability even a perfect agreement is not worth listing. */
  private static final double MIN_RELIABILITY = 0.1;

  private final SurfacePatterns patterns;
  private final int capacity;
  private final Map<String, Map<Sighting, Integer>> byTerm = new HashMap<>();
  private int held;
  private long forgotten;

  SightingStore(SurfacePatterns patterns, int capacity) {
    this.patterns = patterns;
    this.capacity = capacity;
  }

  void add(String term, Sighting sighting) {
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
      forgotten += prospects.get(i).promise() >= MIN_RELIABILITY ? 1 : 0;
    }
  }

  private double promise(Map<Sighting, Integer> counts) {
    return counts.entrySet().stream()
        .filter(seen -> reliability(seen.getKey()) >= MIN_RELIABILITY)
        .mapToDouble(seen -> reliability(seen.getKey()) * seen.getValue())
        .sum();
  }

  Set<String> terms() {
    return byTerm.keySet();
  }

  /** How often each of a term's sightings was made. */
  Map<Sighting, Integer> all(String term) {
    return byTerm.get(term);
  }

  /** The counts of the sightings whose patterns are reliable enough to list. */
  Map<Sighting, Integer> reliable(String term) {
    Map<Sighting, Integer> reliable = new LinkedHashMap<>(all(term));
    reliable.keySet().removeIf(sighting -> reliability(sighting) < MIN_RELIABILITY);
    return reliable;
  }

  long forgotten() {
    return forgotten;
  }
}
