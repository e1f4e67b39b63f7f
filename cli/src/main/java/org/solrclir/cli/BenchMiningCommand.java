package org.solrclir.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.solrclir.cli.internal.bench.MiningBenchmark;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures what mining adds to the time of indexing. */
@Command(name = "mining", description = "Time indexing with mining off and on.")
final class BenchMiningCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE_OR_FOLDER",
      arity = "1..*",
      description = TextSources.FORMATS + ". They are held in memory.")
  private List<Path> files;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: en).")
  private Language language = Language.ENGLISH;

  @Option(
      names = "--run-count",
      paramLabel = "N",
      description = "Timed runs of each kind (default: ${DEFAULT-VALUE}).")
  private int runs = 5;

  @Override
  public Integer call() throws Exception {
    Usage usage = new Usage(spec);
    usage.checkNoParentOptions();
    usage.checkRange("--run-count", 1, 1000);
    List<Doc> docs = new ArrayList<>();
    for (Path file : files) {
      // The documents get new ids, since two files may use the same ids.
      DocFiles.unchecked(file)
          .forEach(
              doc -> docs.add(new Doc(Integer.toString(docs.size()), doc.title(), doc.text())));
    }
    if (docs.isEmpty()) {
      throw new InputException(files.get(0).toString(), "there are no documents here");
    }
    new MiningBenchmark(docs, language)
        .run(runs, spec.commandLine().getOut(), spec.commandLine().getErr());
    return 0;
  }
}
