package org.solrclir.internal.triples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * The triple translation model of Gao et al. (2002, sections 4.3 and 5.1.2). A triple (e, r, e')
 * may become any triple (c, r, c') of the documents, with the score
 *
 * <pre>
 * |c, r, c'| Sim(e, c) s(c | e) Sim(e', c') s(c' | e')
 * s(c | e) = 0.6 / |Tran1(e)| if c is in Tran1(e), + 0.4 / |Tran3(e)| if c is in Tran3(e)
 * </pre>
 *
 * Tran1 is the dictionary's translations. Tran3 is the expansion: the words that make a significant
 * triple with a dictionary translation of the other word. A word that the query language's corpus
 * lacks has the lexicon's weights in place of Sim and s. A model is for one translation.
 */
public final class TripleModel {
  /** The most triples of one query. With the next two, it keeps a call within its limits. */
  public static final int MAX_TRIPLES = 10;

  private static final int MAX_SENSES = 12;
  private static final int MAX_EXPANSIONS = 8;

  private static final double DICTIONARY_SHARE = 0.6;

  /** The paper's threshold, below which many triples are the parser's mistakes. */
  private static final int LEAST_COUNT_TO_EXPAND = 5;

  /**
   * How much of the lexicon's weight is added to Sim. In corpora far smaller than the paper's, many
   * a word shares no triple with its translation.
   */
  private static final double SMOOTHING = 0.1;

  /**
   * A word of the query.
   *
   * @param senses its translations that the documents have, heaviest first
   * @param expandable whether it may be translated beyond them
   */
  public record Word(String lemma, List<Sense> senses, boolean expandable) {}

  /** A triple of the query. */
  public record Source(Word head, Relation relation, Word dependent) {}

  /** A translation of a triple, and how often the documents have it. */
  public record Target(Sense head, Sense dependent, long count, double score) {}

  private final ParsedQuery query;
  private final IndexedTriples documents;
  private final WordSimilarity similarity;

  /** The model for one query and the documents that it searches. */
  public TripleModel(ParsedQuery query, CorpusStatistics statistics) {
    this.query = query;
    documents = new IndexedTriples(statistics, query.language().other());
    similarity = new WordSimilarity(query.lexicon(), query.language());
  }

  /** Whether the documents' triples were counted. */
  public boolean hasCounts() throws IOException {
    return documents.exist();
  }

  /** For each of at most {@link #MAX_TRIPLES} triples, its translations, best first. */
  public List<List<Target>> translate(List<Source> triples) throws IOException {
    List<End> ends = new ArrayList<>();
    for (Source triple : triples) {
      TripleRole role = TripleRole.headOf(triple.relation());
      ends.add(new End(triple.head(), role));
      ends.add(new End(triple.dependent(), role.opposite()));
    }
    if (query.usage().isPresent()) {
      documents.fetchProfiles(ends.stream().flatMap(end -> end.listed.keySet().stream()));
      for (int i = 0; i < ends.size(); i++) {
        ends.get(i).expand(ends.get(i ^ 1));
      }
      documents.fetchProfiles(ends.stream().flatMap(end -> end.unlisted.stream()));
      ends.forEach(End::keepSimilar);
    }
    List<List<TripleLink>> links =
        IntStream.range(0, triples.size())
            .mapToObj(i -> ends.get(2 * i).links(ends.get(2 * i + 1)))
            .toList();
    documents.fetch(links.stream().flatMap(List::stream).toList());
    return IntStream.range(0, triples.size())
        .mapToObj(i -> rank(links.get(i), ends.get(2 * i), ends.get(2 * i + 1)))
        .toList();
  }

  private List<Target> rank(List<TripleLink> links, End head, End dependent) {
    return links.stream()
        .filter(
            link ->
                documents.count(link)
                    >= (head.listed.containsKey(link.word())
                            && dependent.listed.containsKey(link.partner())
                        ? 1
                        : LEAST_COUNT_TO_EXPAND))
        .map(
            link ->
                new Target(
                    head.sense(link.word()),
                    dependent.sense(link.partner()),
                    documents.count(link),
                    documents.count(link) * head.fit(link.word()) * dependent.fit(link.partner())))
        .filter(target -> target.score() > 0)
        .sorted(Comparator.comparingDouble(Target::score).reversed())
        .toList();
  }

  /** One word of a triple, with its candidates by their lemmas. */
  private final class End {
    private final Word word;
    private final TripleRole role;
    private final WordProfile usage;
    private final Map<String, Sense> listed = new LinkedHashMap<>();
    private final Map<String, Double> similarities = new HashMap<>();
    private Set<String> expansion = Set.of();
    private List<String> unlisted = List.of();

    End(Word word, TripleRole role) {
      this.word = word;
      this.role = role;
      usage = query.usage().map(table -> table.profile(word.lemma())).orElseGet(WordProfile::new);
      for (Sense sense : word.senses()) {
        String lemma = query.lexicon().key(sense.text());
        if (listed.size() < MAX_SENSES && TripleLink.isStorable(lemma)) {
          listed.putIfAbsent(lemma, sense);
        }
      }
    }

    void expand(End other) {
      List<TripleLink> significant =
          other.listed.keySet().stream()
              .flatMap(lemma -> documents.profile(lemma).links().stream())
              .filter(link -> link.role() == other.role)
              .sorted(Comparator.<TripleLink>comparingLong(documents::count).reversed())
              .toList();
      expansion = significant.stream().map(TripleLink::partner).collect(Collectors.toSet());
      // Nothing but similarity can vouch for a word that the dictionary does not list.
      if (word.expandable() && usage.total() > 0) {
        unlisted =
            significant.stream()
                .filter(link -> documents.count(link) >= LEAST_COUNT_TO_EXPAND)
                .map(TripleLink::partner)
                .filter(lemma -> !listed.containsKey(lemma))
                .distinct()
                .limit(MAX_EXPANSIONS)
                .toList();
      }
    }

    /** Words such as "have" go with anything, so a new word must be more alike than any listed. */
    void keepSimilar() {
      double best = listed.keySet().stream().mapToDouble(this::similarity).max().orElse(0);
      unlisted = unlisted.stream().filter(lemma -> similarity(lemma) > best).toList();
    }

    private double similarity(String lemma) {
      return similarities.computeIfAbsent(
          lemma, c -> similarity.of(usage, c, documents.profile(c)));
    }

    /** The candidate triples, in each of which at least one word is the dictionary's. */
    List<TripleLink> links(End other) {
      List<TripleLink> links = new ArrayList<>();
      for (String lemma : listed.keySet()) {
        Stream.concat(other.listed.keySet().stream(), other.unlisted.stream())
            .forEach(partner -> links.add(new TripleLink(lemma, role, partner)));
      }
      for (String lemma : unlisted) {
        other.listed.keySet().forEach(partner -> links.add(new TripleLink(lemma, role, partner)));
      }
      return links;
    }

    /** Sim(e, c) s(c | e). */
    double fit(String lemma) {
      double weight = listed.containsKey(lemma) ? listed.get(lemma).weight() : 0;
      if (usage.total() == 0) {
        return weight;
      }
      double share =
          (listed.containsKey(lemma) ? DICTIONARY_SHARE / listed.size() : 0)
              + (expansion.contains(lemma) ? (1 - DICTIONARY_SHARE) / expansion.size() : 0);
      return share * (similarity(lemma) + SMOOTHING * weight);
    }

    Sense sense(String lemma) {
      return listed.getOrDefault(
          lemma, new Sense(lemma, 0, 0, PartOfSpeech.UNKNOWN, Region.ANY, Origin.TRIPLE));
    }
  }
}
