package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.solrclir.collections.Doc;
import org.solrclir.collections.DocFiles;
import org.solrclir.collections.DocSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments by which a command is told where to find the text that it mines. */
final class TextSources {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "A JSON Lines, CSV, TSV, text or HTML file, or a folder of them.")
  private List<Path> files = List.of();

  /**
   * The text of all the sources, which may be streamed any number of times. Call it once.
   *
   * @param terms the terms wanted, for a source that has to search; none if all are wanted
   */
  DocSource open(Collection<String> terms) throws IOException {
    List<DocSource> sources = new ArrayList<>();
    for (Path file : files) {
      DocSource docs = DocFiles.unchecked(file);
      sources.add(files.size() == 1 ? docs : named(file, docs));
    }
    if (sources.isEmpty()) {
      throw new ParameterException(command.commandLine(), "name a file or a folder to read");
    }
    return visitor -> {
      for (DocSource source : sources) {
        source.forEach(visitor);
      }
    };
  }

  /** Two files may use the same ids, so with several an id says where it is from. */
  private static DocSource named(Path file, DocSource docs) {
    String name = String.valueOf(file.getFileName());
    return visitor ->
        docs.forEach(
            doc -> {
              String id = doc.id().startsWith(name) ? doc.id() : name + ":" + doc.id();
              visitor.visit(new Doc(id, doc.title(), doc.text(), doc.region()));
            });
  }
}
