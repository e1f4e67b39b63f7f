package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.lexicon.LayeredLexicon;

/** Bian and Chen's mate matching: each name is a document, and is searched for in Chinese. */
public final class MateMatching {
  private static final int DEPTH = 10;

  /** A name and what was found for it, best first. */
  private record Search(NameList.Name name, List<String> found) {
    /** From 1, or 0 if the name was not found. */
    int rank() {
      return found.indexOf(name.latin()) + 1;
    }
  }

  private final List<Search> searches = new ArrayList<>();

  /** Indexes the names in an empty collection, and searches for each with these parameters. */
  public MateMatching(
      List<NameList.Name> names, SolrClient solr, SolrParams shared, PrintWriter err)
      throws IOException, SolrServerException {
    List<Doc> docs = names.stream().map(name -> new Doc(name.latin(), "", name.latin())).toList();
    new Indexer(DocSource.of(docs)).index(solr, err);
    Progress progress = new Progress(err, "Searching", names.size());
    for (NameList.Name name : names) {
      ModifiableSolrParams params =
          new ModifiableSolrParams(shared).set("defType", "clir").set("fl", "id");
      params.set("q", Experiment.asPlainText(name.chinese())).set("rows", DEPTH);
      SolrDocumentList found = solr.query(params).getResults();
      searches.add(new Search(name, found.stream().map(doc -> (String) doc.get("id")).toList()));
      progress.advance(1);
    }
  }

  /** Prints how often the right name comes first: of all, and of those that the lexicon lacks. */
  public void table(PrintWriter out) {
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    out.printf(Locale.ROOT, "%-18s%7s%8s%8s%n", "", "names", "first", "top 10");
    row(out, "all", name -> true);
    row(out, "unseen pair", name -> !name.isPairedIn(lexicon));
    row(out, "unseen name", name -> !name.isKnownTo(lexicon));
  }

  private void row(PrintWriter out, String label, Predicate<NameList.Name> filter) {
    List<Integer> ranks =
        searches.stream().filter(s -> filter.test(s.name)).map(Search::rank).toList();
    if (!ranks.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "%-18s%7d%7.1f%%%7.1f%%%n",
          label,
          ranks.size(),
          100.0 * Collections.frequency(ranks, 1) / ranks.size(),
          100 - 100.0 * Collections.frequency(ranks, 0) / ranks.size());
    }
  }

  /** Prints the names that ranked lowest, each with what was found for it. */
  public void worst(int count, PrintWriter out) {
    searches.stream()
        .filter(search -> search.rank() != 1)
        .sorted(Comparator.comparingInt(search -> search.rank() == 0 ? -DEPTH - 1 : -search.rank()))
        .limit(count)
        .forEach(
            miss ->
                out.println(miss.name.chinese() + '\t' + miss.name.latin() + '\t' + miss.found));
  }
}
