package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.eval.Experiment;
import org.solrclir.cli.internal.eval.NameList;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.collections.Doc;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Bian and Chen's mate matching: each name is a document, and is searched for in Chinese. */
@Command(name = "eval-names", description = "Search for a sample of names by their Chinese forms.")
final class EvalNamesCommand implements Callable<Integer> {
  private static final int DEPTH = 10;

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "Rows of a name in Chinese and in Latin letters.")
  private Path file;

  @Option(
      names = "--sample",
      paramLabel = "N",
      description = "How many names to take (default: 1534).")
  private int size = 1534;

  @Option(names = "--seed", paramLabel = "N", description = "Which sample to take (default: 0).")
  private long seed;

  @Option(
      names = "--misses",
      paramLabel = "N",
      description = "Show N names that did not come first.")
  private int misses;

  @Mixin private RequestOptions options;

  /** A name and what was found for it, best first. */
  private record Search(NameList.Name name, List<String> found) {
    int rank() {
      return found.indexOf(name.latin()) + 1;
    }
  }

  @Override
  public Integer call() throws IOException, SolrServerException {
    if (size < 1 || misses < 0) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--sample must be 1 or more, and --misses 0 or more");
    }
    List<Search> searches = search(NameList.read(file).sample(size, seed));
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    PrintWriter out = spec.commandLine().getOut();
    out.printf(Locale.ROOT, "%-18s%7s%8s%8s%n", "", "names", "first", "top 10");
    print(out, "all", searches, name -> true);
    print(out, "unseen pair", searches, name -> !name.isPairedIn(lexicon));
    print(out, "unseen name", searches, name -> !name.isKnownTo(lexicon));
    searches.stream()
        .filter(search -> search.rank() != 1)
        .limit(misses)
        .forEach(
            miss ->
                out.println(miss.name.chinese() + '\t' + miss.name.latin() + '\t' + miss.found));
    return 0;
  }

  private List<Search> search(List<NameList.Name> names) throws IOException, SolrServerException {
    Indexer indexer =
        new Indexer(
            visitor -> {
              for (NameList.Name name : names) {
                visitor.visit(new Doc(name.latin(), "", name.latin()));
              }
            });
    PrintWriter err = spec.commandLine().getErr();
    List<Search> searches = new ArrayList<>();
    try (EmbeddedCollection collection = new EmbeddedCollection(Language.ENGLISH)) {
      indexer.index(collection.solr(), err);
      Progress progress = new Progress(err, "names", names.size());
      for (NameList.Name name : names) {
        ModifiableSolrParams params = options.params().set("defType", "clir").set("fl", "id");
        params.set("q", Experiment.asPlainText(name.chinese())).set("rows", DEPTH);
        SolrDocumentList found = collection.solr().query(params).getResults();
        searches.add(new Search(name, found.stream().map(doc -> (String) doc.get("id")).toList()));
        progress.advance(1);
      }
    }
    return searches;
  }

  private static void print(
      PrintWriter out, String label, List<Search> all, Predicate<NameList.Name> filter) {
    List<Integer> ranks = all.stream().filter(s -> filter.test(s.name)).map(Search::rank).toList();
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
}
