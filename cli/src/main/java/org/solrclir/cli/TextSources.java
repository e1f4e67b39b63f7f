package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments by which a command is told where to find the text that it reads. */
final class TextSources {
  static final String FORMATS =
      "Documents in a JSON, CSV, TSV, text or HTML file, or in a folder of such files";

  @Parameters(paramLabel = "FILE_OR_FOLDER", arity = "0..*", description = FORMATS + ".")
  private List<Path> files = List.of();

  @Mixin private SolrOptions solr;

  /** The sources, each of which may be read any number of times. None is read yet. */
  List<DocSource> list() throws IOException {
    Optional<DocSource> stored = solr.docs();
    List<DocSource> sources = new ArrayList<>();
    for (Path file : files) {
      // A mistyped name should not wait for a long search.
      if (!Files.exists(file)) {
        throw new NoSuchFileException(file.toString());
      }
      DocSource docs = DocFiles.unchecked(file);
      sources.add(files.size() == 1 ? docs : named(file, docs));
    }
    stored.ifPresent(sources::add);
    return sources;
  }

  Duration timeout() {
    return solr.timeout();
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
