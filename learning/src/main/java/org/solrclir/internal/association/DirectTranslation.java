package org.solrclir.internal.association;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.LexiconRow;

/**
 * Finds the translations that stand near terms in mixed text, in no particular pattern (Cheng et
 * al., "Creating multilingual translation lexicons with regional variations using Web corpora",
 * 2004, section 4).
 *
 * <p>The text is read three times for each batch of terms: for their snippets, for the counts of
 * the n-grams in those, and for the contexts of the n-grams that are candidates. So the memory
 * needed does not grow with the text. The lexicon only cuts text into words; its translations are
 * never read. An instance serves one thread.
 */
public final class DirectTranslation {
  private static final int BATCH = 256;

  /** How many of the n-grams nearest to a term are counted in the whole text. */
  private static final int N_GRAMS = 100;

  /** How many of a term's candidates are scored: those that stand nearest to it most often. */
  private static final int CANDIDATES = 8;

  private record Query(String key, Variety to, Variety pages) {}

  private final Pages pages;
  private final RegionFilter filter = new RegionFilter();
  private final WordCounts pageCounts = new WordCounts();
  private final Map<Query, List<Association>> answers = new HashMap<>();
  private long pageTotal;

  /** Reads the text once, to learn how common each word is, and where. */
  public DirectTranslation(RegionalText text, CompiledLexicon lexicon) throws IOException {
    pages = new Pages(text, lexicon);
    pages.forEach(
        (page, variety) -> {
          pageTotal++;
          page.stream().mapToInt(word -> word.key().hashCode()).distinct().forEach(pageCounts::add);
          if (variety.isChinese()) {
            filter.learn(page, variety.region());
          }
        });
  }

  /**
   * The candidates of each term, for an {@link AssociationMethod} to rank: none for a term that the
   * text lacks. They are sought in the pages of the target variety, or if that is English, in those
   * of the source.
   */
  public Map<String, List<Association>> candidates(
      Collection<String> terms, Variety from, Variety to) throws IOException {
    if (from == to) {
      throw new IllegalArgumentException("cannot translate from " + from.code() + " into itself");
    }
    Variety searched = to == Variety.ENGLISH ? from : to;
    Map<String, Query> queries = new LinkedHashMap<>();
    terms.forEach(term -> queries.put(term, new Query(key(term), to, searched)));
    List<String> keys =
        queries.values().stream()
            .filter(query -> !answers.containsKey(query) && !query.key.isEmpty())
            .map(Query::key)
            .distinct()
            .toList();
    List<String> present = keys.size() > BATCH ? present(keys, searched) : keys;
    for (int start = 0; start < present.size(); start += BATCH) {
      answer(present.subList(start, Math.min(present.size(), start + BATCH)), to, searched);
    }
    Map<String, List<Association>> found = new LinkedHashMap<>();
    queries.forEach(
        (term, query) -> found.put(term, answers.computeIfAbsent(query, absent -> List.of())));
    return found;
  }

  /** The form in which two spellings of a term agree. */
  public String key(String term) {
    return pages.key(term);
  }

  /**
   * The terms that occur in the text. This one pass saves several for each batch of absent terms.
   */
  private List<String> present(List<String> keys, Variety searched) throws IOException {
    TermFinder finder = new TermFinder(keys);
    boolean[] seen = new boolean[keys.size()];
    pages.forEach(searched, page -> finder.find(page).forEach(hit -> seen[hit.term()] = true));
    return IntStream.range(0, seen.length).filter(i -> seen[i]).mapToObj(keys::get).toList();
  }

  private void answer(List<String> keys, Variety to, Variety searched) throws IOException {
    Map<String, List<Snippet>> snippets = snippets(keys, to, searched);
    if (snippets.isEmpty()) {
      return;
    }
    Map<String, List<NGram>> candidates = extract(snippets, to, searched);
    Map<String, List<String>> candidateKeys = new HashMap<>();
    candidates.forEach(
        (key, grams) -> candidateKeys.put(key, grams.stream().map(NGram::key).toList()));
    Cooccurrences counts = new Cooccurrences(candidateKeys);
    pages.forEach(searched, counts::count);
    for (String key : candidates.keySet()) {
      ContextVector own = vector(snippets.get(key).stream().map(Snippet::features).toList());
      List<Association> scored = new ArrayList<>();
      for (NGram candidate : candidates.get(key)) {
        scored.add(
            new Association(
                PageWord.typed(candidate.words()),
                counts.chiSquare(key, candidate.key()),
                own.cosine(vector(counts.contexts(candidate.key()))),
                candidate.nearness() / snippets.get(key).size(),
                counts.together(key, candidate.key()),
                counts.pages(key)));
      }
      answers.put(new Query(key, to, searched), List.copyOf(scored));
    }
  }

  /** Each term's first snippets that have something in the target's script. */
  private Map<String, List<Snippet>> snippets(List<String> keys, Variety to, Variety searched)
      throws IOException {
    TermFinder finder = new TermFinder(keys);
    Map<String, List<Snippet>> snippets = new HashMap<>();
    pages.forEach(
        searched,
        page -> {
          for (TermFinder.Hit hit : finder.find(page)) {
            String key = keys.get(hit.term());
            if (snippets.getOrDefault(key, List.of()).size() < Snippet.LIMIT) {
              Snippet snippet = Snippet.around(hit, page);
              if (IntStream.range(0, snippet.words().size()).anyMatch(i -> snippet.offers(i, to))) {
                snippets.computeIfAbsent(key, unused -> new ArrayList<>()).add(snippet);
              }
            }
          }
        });
    return snippets;
  }

  private Map<String, List<NGram>> extract(
      Map<String, List<Snippet>> snippets, Variety to, Variety searched) throws IOException {
    Map<String, List<NGram>> grams = new HashMap<>();
    snippets.forEach(
        (key, found) ->
            grams.put(key, NGram.in(found, to, pages::isContent).stream().limit(N_GRAMS).toList()));
    LocalMaxs localMaxs =
        new LocalMaxs(grams.values().stream().flatMap(List::stream).map(NGram::words).toList());
    pages.forEach(searched, localMaxs::count);
    grams.replaceAll(
        (key, found) ->
            found.stream()
                .filter(gram -> localMaxs.isTerm(gram.words()))
                .filter(gram -> PageWord.typed(gram.words()).length() <= LexiconRow.MAX_TERM_LENGTH)
                .filter(gram -> filter.accepts(gram.snippets(), to.region()))
                .limit(CANDIDATES)
                .toList());
    return grams;
  }

  private ContextVector vector(List<int[]> contexts) {
    return new ContextVector(
        contexts,
        word -> Math.max(0, Math.log((pageTotal + 1.0) / Math.max(1, pageCounts.count(word)))));
  }
}
