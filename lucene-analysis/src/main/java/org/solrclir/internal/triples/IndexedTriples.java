package org.solrclir.internal.triples;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.model.Language;

/** What one translation has learned of the documents' triples in one language. Not shared. */
final class IndexedTriples {
  private final CorpusStatistics statistics;
  private final TripleTerms terms;
  private final Map<String, Long> counts = new HashMap<>();
  private final Map<String, WordProfile> profiles = new HashMap<>();

  IndexedTriples(CorpusStatistics statistics, Language language) {
    this.statistics = statistics;
    terms = new TripleTerms(language);
  }

  /** Whether any triples were counted. */
  boolean exist() throws IOException {
    List<String> relations = TripleRole.ALL.stream().map(terms::relation).toList();
    fetch(relations.stream());
    return relations.stream().anyMatch(key -> counts.get(key) > 0);
  }

  /** Fetches the counts of these triples in one call. */
  void fetch(List<TripleLink> links) throws IOException {
    fetch(links.stream().map(terms::triple));
  }

  private void fetch(Stream<String> keys) throws IOException {
    List<String> missing = keys.filter(key -> !counts.containsKey(key)).distinct().toList();
    Map<String, Long> found = statistics.countTriples(missing);
    missing.forEach(key -> counts.put(key, found.getOrDefault(key, 0L)));
  }

  /** The count of a triple that was fetched, or is in a profile. */
  long count(TripleLink link) {
    return counts.get(terms.triple(link));
  }

  /**
   * Fetches these words' profiles in two calls. Each shard lists only its own commonest triples, so
   * the second call counts them again along with their totals.
   */
  void fetchProfiles(Stream<String> words) throws IOException {
    List<String> missing = words.filter(word -> !profiles.containsKey(word)).distinct().toList();
    missing.forEach(word -> profiles.put(word, new WordProfile()));
    Map<String, Map<String, Long>> listings = new HashMap<>();
    statistics
        .countTriples(missing.stream().map(terms::triplesOf).toList())
        .forEach(
            (term, count) ->
                TripleTerms.read(term)
                    .ifPresent(
                        link ->
                            listings
                                .computeIfAbsent(link.word(), w -> new HashMap<>())
                                .put(term, count)));
    List<TripleLink> links =
        missing.stream()
            .flatMap(word -> TripleField.commonest(listings.getOrDefault(word, Map.of())).stream())
            .flatMap(term -> TripleTerms.read(term).stream())
            .toList();
    fetch(Stream.concat(links.stream().map(terms::triple), links.stream().flatMap(terms::totals)));
    for (TripleLink link : links) {
      profile(link.word())
          .add(
              link,
              count(link),
              counts.get(terms.word(link.word(), link.role())),
              counts.get(terms.word(link.partner(), link.role().opposite())),
              counts.get(terms.relation(link.role())));
    }
  }

  /** The profile of a word that was fetched. */
  WordProfile profile(String word) {
    return profiles.get(word);
  }
}
