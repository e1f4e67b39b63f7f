package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.model.Language;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which a command is told of the user's index: files, or a Solr collection. */
final class IndexOptions {
  private static final int LANGUAGE_SAMPLE = 1000;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--docs", paramLabel = "FILE_OR_FOLDER", description = TextSources.FORMATS + ".")
  private Path path;

  @Mixin private SolrOptions solr;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: what most of the first 1,000 are in).")
  private Language language;

  /** The documents, which may be read any number of times. None is read yet. */
  DocSource docs() throws IOException {
    Optional<DocSource> stored = solr.docs();
    if (stored.isPresent() == (path != null)) {
      throw new Usage(command).mistake("name the index with either --docs or --solr");
    }
    return stored.isPresent() ? stored.get() : DocFiles.unchecked(path);
  }

  /** The documents' language. */
  Language language() throws IOException {
    if (language == null) {
      language = docs().first(LANGUAGE_SAMPLE).language();
    }
    return language;
  }

  /** The path or address, for messages. */
  String name() {
    return path == null ? solr.collection().orElseThrow().url() : path.toString();
  }

  SolrOptions solr() {
    return solr;
  }

  /** The Solr collection, or else a temporary one in which the files are indexed. */
  ClirCollection open() throws IOException, SolrServerException {
    docs();
    Optional<RemoteCollection> remote = solr.collection();
    if (remote.isPresent()) {
      return remote.get();
    }
    Indexer indexer = Indexer.of(path);
    EmbeddedCollection embedded = new EmbeddedCollection(language());
    try {
      indexer.index(embedded.solr(), command.commandLine().getErr());
      return embedded;
    } catch (IOException | SolrServerException | RuntimeException e) {
      IOUtils.closeWhileHandlingException(embedded);
      throw e;
    }
  }
}
