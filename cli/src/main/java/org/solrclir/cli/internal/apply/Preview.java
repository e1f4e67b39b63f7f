package org.solrclir.cli.internal.apply;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.solr.internal.request.ClirParams;

/**
 * Searches for each query as the collection is, and with trial rows for its adapted layer, and
 * prints the differences. The collection is only read.
 */
public final class Preview {
  private static final int TOP_HITS = 10;

  private final ClirCollection collection;
  private final String key;
  private final ModifiableSolrParams params = new ModifiableSolrParams();

  private int translations;
  private int topHits;
  private int firstHits;
  private int gained;
  private int lost;

  /**
   * A preview, to be printed once.
   *
   * @param key the collection's unique key
   * @param given the user's parameters, which override the preview's defaults
   */
  public Preview(ClirCollection collection, String key, SolrParams given) {
    this.collection = collection;
    this.key = key;
    params.set("defType", "clir").set(CommonParams.ROWS, TOP_HITS).set(CommonParams.FL, "title");
    // Replicas may score differently, so both searches for a query go to the same ones.
    params.set(ShardParams.SHARDS_PREFERENCE, "replica.base:stable:hash:q");
    given.forEach(param -> params.set(param.getKey(), param.getValue()));
    params.add(CommonParams.FL, key);
  }

  /** Fails unless the collection can be searched for this query. */
  public void check(String query) throws IOException {
    search(query, new ModifiableSolrParams(params));
  }

  /** Prints what these rows, as the whole adapted layer, would change; returns the summary. */
  public String print(List<String> queries, List<LexiconRow> rows, PrintWriter out)
      throws IOException {
    RelatedRows related = new RelatedRows(rows);
    boolean hidden = false;
    for (String query : queries) {
      SearchOutcome before = search(query, new ModifiableSolrParams(params));
      // The notes name the words that pinyin and wrong characters were read as.
      JsonNode notes = before.section().path("notes");
      StringBuilder file = new StringBuilder();
      LexiconFile.write(related.to(query + " " + notes), file);
      ModifiableSolrParams trial = new ModifiableSolrParams(params);
      compare(query, before, search(query, trial.set(ClirParams.ADAPTED, file.toString())), out);
      hidden |= before.section().isMissingNode();
    }
    String summary = summary(queries.size(), hidden);
    out.println(summary);
    return summary;
  }

  private SearchOutcome search(String query, ModifiableSolrParams request) throws IOException {
    request.set(CommonParams.Q, query);
    if (query.contains("${") || request.get(ClirParams.ADAPTED, "").contains("${")) {
      // Solr would take the text for a macro.
      request.set("expandMacros", false);
    }
    try {
      return SearchOutcome.of(collection.ask("/select", request), key);
    } catch (IOException e) {
      throw new IOException("cannot preview '" + printable(query) + "': " + e.getMessage(), e);
    }
  }

  private void compare(String query, SearchOutcome before, SearchOutcome after, PrintWriter out) {
    boolean retranslated = !before.translation().equals(after.translation());
    boolean reranked = !before.ids().equals(after.ids());
    if (!retranslated && !reranked && before.found() == after.found()) {
      return;
    }
    out.println(printable(query));
    if (retranslated) {
      translations++;
      out.println("  before  " + printable(before.translation()));
      out.println("  after   " + printable(after.translation()));
    }
    out.printf(Locale.ROOT, "  found   %,d -> %,d%n", before.found(), after.found());
    if (reranked) {
      topHits++;
      firstHits +=
          before.ids().stream().findFirst().equals(after.ids().stream().findFirst()) ? 0 : 1;
      printMoves(before, after, out);
    }
    gained += before.found() == 0 && after.found() > 0 ? 1 : 0;
    lost += before.found() > 0 && after.found() == 0 ? 1 : 0;
    out.println();
  }

  private static void printMoves(SearchOutcome before, SearchOutcome after, PrintWriter out) {
    for (int now = 0; now < after.ids().size(); now++) {
      int was = before.ids().indexOf(after.ids().get(now));
      if (was != now) {
        printMove(was < 0 ? "new" : was + 1, now + 1, after.labels().get(now), out);
      }
    }
    for (int was = 0; was < before.ids().size(); was++) {
      if (!after.ids().contains(before.ids().get(was))) {
        printMove(was + 1, "out", before.labels().get(was), out);
      }
    }
  }

  private static void printMove(Object from, Object to, String label, PrintWriter out) {
    out.printf(Locale.ROOT, "  %3s -> %-3s  %s%n", from, to, printable(label));
  }

  /** Keeps a document's line breaks and terminal escapes out of the report. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private String summary(int queries, boolean hidden) {
    return String.format(
        Locale.ROOT,
        "Queries: %,d. Translation changed: %s. Top hits changed: %,d. First hit changed: %,d."
            + " Newly with hits: %,d. Newly without: %,d.",
        queries,
        hidden ? "unknown, since the clir section is hidden" : translations,
        topHits,
        firstHits,
        gained,
        lost);
  }
}
