package org.solrclir.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.TripleCounter;
import org.solrclir.internal.syntax.TripleParser;
import org.solrclir.model.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Counts the triples of a corpus in the language of the queries. */
@Command(
    name = "triples",
    description =
        "Count the triples of a corpus in the queries' language, for the triple strategy.")
final class TriplesCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Mixin private TextSources sources;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      required = true,
      description = "The language to count; text in the other is passed over.")
  private String language;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "The table to write.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    TripleCounter counter =
        new TripleCounter(new TripleParser(CompiledLexicon.bundled()), Language.of(language));
    sources
        .open(List.of())
        .forEach(
            doc -> {
              counter.add(doc.title());
              counter.add(doc.text());
            });
    if (counter.size() == 0) {
      throw new IllegalArgumentException("the text has no triples in --lang " + language);
    }
    try (OutputStream file = Files.newOutputStream(out)) {
      counter.write(file);
    }
    spec.commandLine()
        .getErr()
        .println(
            "Wrote "
                + counter.size()
                + " different triples to "
                + out
                + (counter.size() == TripleCounter.MAX_TRIPLES ? ", which is the limit" : ""));
    return 0;
  }
}
