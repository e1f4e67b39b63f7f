package org.solrclir.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.solrclir.cli.internal.bench.ResultsBenchmark;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.cli.internal.server.Switch;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures what translating the hits adds to the time of a search. */
@Command(name = "results", description = "Time the translation of ten hits.")
final class BenchResultsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A test collection of English documents.")
  private Path folder;

  @Override
  public Integer call() throws Exception {
    new Usage(spec).checkNoParentOptions();
    TestCollection collection =
        TestCollection.read(folder, folder.resolve("topics.zh-Hans.tsv"), Language.ENGLISH);
    if (collection.topics().size() < 2) {
      throw new InputException(folder.toString(), "the benchmark needs two topics or more");
    }
    try (EmbeddedCollection embedded =
        new EmbeddedCollection(Language.ENGLISH, Switch.RESULT_CACHES)) {
      new Indexer(collection.docs()).index(embedded.solr(), spec.commandLine().getErr());
      ResultsBenchmark.run(embedded.solr(), collection.topics(), spec.commandLine().getOut());
    }
    return 0;
  }
}
