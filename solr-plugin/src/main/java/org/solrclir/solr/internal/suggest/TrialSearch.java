package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.model.Candidate;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.shards.SharedTrips;
import org.solrclir.solr.internal.translation.TranslationService;

/** Translates completions as a search would, and keeps those that then have hits. */
record TrialSearch(
    SolrQueryRequest request,
    TranslationService service,
    List<String> shards,
    Documents documents,
    Corpus corpus) {
  /** For each batch, the completions to try beyond those still needed, since some will fail. */
  private static final int[] SPARE = {1, 4, 16};

  /** The completions whose words some document has together, the commonest first. */
  List<Suggestion> together(List<Shortlist.Item> items, int rows) throws IOException, SyntaxError {
    return best(items, rows, true);
  }

  /** The completions that have hits by the request's own {@code mm}, by their last word's count. */
  List<Suggestion> apart(List<Shortlist.Item> items, int rows) throws IOException, SyntaxError {
    return best(items, rows, false);
  }

  private List<Suggestion> best(List<Shortlist.Item> items, int rows, boolean allWords)
      throws IOException, SyntaxError {
    Map<String, Suggestion> byMeaning = new LinkedHashMap<>();
    int from = 0;
    for (int batch = 0;
        batch < SPARE.length && from < items.size() && byMeaning.size() < rows;
        batch++) {
      int to = Math.min(items.size(), from + rows - byMeaning.size() + SPARE[batch]);
      for (Suggestion found : search(items.subList(from, to), allWords)) {
        byMeaning.putIfAbsent(corpus.form(found.translation()), found);
      }
      from = to;
    }
    return byMeaning.values().stream()
        .sorted(Comparator.comparingLong(Suggestion::documents).reversed())
        .limit(rows)
        .toList();
  }

  private List<Suggestion> search(List<Shortlist.Item> items, boolean allWords)
      throws IOException, SyntaxError {
    List<SharedTrips.Task<Translation>> tasks = new ArrayList<>();
    for (Shortlist.Item item : items) {
      TranslationRequest query = Suggester.read(item.completion().text(), request);
      tasks.add(() -> service.translate(query, () -> shards));
    }
    List<Translation> translations = SharedTrips.run(request, tasks);
    List<Long> hits = documents.hits(translations, allWords);
    List<Suggestion> found = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Shortlist.Item item = items.get(i);
      if (hits.get(i) > 0 && searchesFor(translations.get(i), item.found())) {
        long count = allWords ? hits.get(i) : Math.min(hits.get(i), item.documents());
        found.add(
            new Suggestion(item.completion().text(), wording(translations.get(i), item), count));
      }
    }
    return found;
  }

  /**
   * A search may read a term otherwise than the lexicon lists it, or have its translation banned.
   */
  private boolean searchesFor(Translation translation, String expression) {
    Set<String> searched =
        translation.segments().stream()
            .flatMap(this::matching)
            .flatMap(this::terms)
            .collect(Collectors.toSet());
    return translation.segments().stream().flatMap(this::matching).anyMatch(expression::equals)
        || terms(expression).allMatch(searched::contains);
  }

  private Stream<String> matching(Segment word) {
    double least = ClirParams.minConfidence(request.getParams());
    return word.candidates().stream().filter(one -> one.matches(least)).map(Candidate::text);
  }

  /** An expression's terms in the first field that indexes it. */
  private Stream<String> terms(String expression) {
    String form = corpus.form(expression);
    return Arrays.stream(form.substring(0, Math.max(0, form.indexOf('|'))).split(" "));
  }

  /** The best translation of each finished word, and then the one that was found for the last. */
  private String wording(Translation translation, Shortlist.Item item) {
    int head = item.completion().head().length();
    List<Segment> before = translation.segments().stream().filter(w -> w.start() < head).toList();
    boolean joined = before.stream().anyMatch(word -> word.end() > head);
    return Stream.concat(
            (joined ? translation.segments() : before)
                .stream().map(word -> matching(word).findFirst().orElse(word.text())),
            joined ? Stream.empty() : Stream.of(item.found()))
        .collect(Collectors.joining(" "));
  }
}
