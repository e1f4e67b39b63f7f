package org.solrclir.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.triples.TripleCounter;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Counts the triples of a corpus in the language of the queries. */
@Command(
    name = "triples",
    description =
        "Count the triples of a corpus in the queries' language, for the triple strategy.")
final class TriplesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private TextSources sources;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      required = true,
      description = "The language to count; text in the other is passed over.")
  private Language language;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "Write the table here, since it is not text.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    List<DocSource> texts = sources.list();
    if (texts.isEmpty()) {
      throw new Usage(spec).mistake("name a file or a folder to read, or --solr");
    }
    TripleCounter counter =
        new TripleCounter(new TripleParser(CompiledLexicon.bundled()), language);
    DocSource.concat(texts)
        .forEach(
            doc -> {
              counter.add(doc.title());
              counter.add(doc.text());
            });
    if (counter.size() == 0) {
      throw new IOException("the text has no triples in --lang " + language.code());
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
