package org.solrclir.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.remote.SolrDocs;
import org.solrclir.cli.internal.remote.WebSearch;
import org.solrclir.internal.collections.Doc;
import org.solrclir.internal.collections.DocFiles;
import org.solrclir.internal.collections.DocSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments by which a command is told where to find the text that it mines. */
final class TextSources {
  static final String FORMATS =
      "Documents in a JSON, CSV, TSV, text or HTML file, or in a folder of such files";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "A JSON Lines, CSV, TSV, text or HTML file, or a folder of them.")
  private List<Path> files = List.of();

  @Option(
      names = "--solr",
      paramLabel = "URL",
      description = {
        "A Solr collection to read. Credentials come from "
            + SolrDocs.BASIC_AUTH
            + " (user:password) or "
            + SolrDocs.TOKEN
            + "."
      })
  private String solr;

  @Option(
      names = "--solr-fields",
      paramLabel = "FIELD",
      split = ",",
      description = "The stored fields to read. Default: all that hold text.")
  private List<String> solrFields = List.of();

  @Option(
      names = "--solr-query",
      paramLabel = "Q",
      description = "The documents to read. Default: all.")
  private String solrQuery = "*:*";

  @Option(names = "--solr-key", paramLabel = "FIELD", description = "The unique key. Default: id.")
  private String solrKey = "id";

  @Option(
      names = "--solr-rows",
      paramLabel = "N",
      description = "Documents to a request. Default: 500.")
  private int solrRows = 500;

  @Option(
      names = "--searxng",
      paramLabel = "URL",
      description = "A SearXNG server, to which each of the terms is sent.")
  private String searxng;

  @Option(
      names = "--searxng-languages",
      paramLabel = "CODE",
      split = ",",
      description = "The languages of the pages to find. Default: zh-CN,zh-TW.")
  private List<String> languages = List.of("zh-CN", "zh-TW");

  @Option(
      names = "--searxng-pages",
      paramLabel = "N",
      description = "Pages of results for a term in a language. Default: 3.")
  private int pages = 3;

  @Option(
      names = "--searxng-pause",
      paramLabel = "MILLIS",
      description = "The pause between requests. Default: 2000.")
  private int pauseMillis = 2000;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may take to answer. Default: 30.")
  private int timeoutSeconds = 30;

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
    Duration timeout = Duration.ofSeconds(within("--timeout", timeoutSeconds, 1, 3600));
    if (solr != null) {
      int rows = within("--solr-rows", solrRows, 1, 10_000);
      SolrDocs.Selection selection = new SolrDocs.Selection(solrQuery, solrKey, solrFields, rows);
      sources.add(new SolrDocs(solr, selection, timeout, System.getenv()));
    }
    if (searxng != null) {
      sources.add(search(terms, timeout));
    }
    if (sources.isEmpty()) {
      throw mistake("name a file or a folder to read, or --solr, or --searxng");
    }
    return visitor -> {
      for (DocSource source : sources) {
        source.forEach(visitor);
      }
    };
  }

  /** Keeps the results in a temporary file, so that a second pass asks the server nothing. */
  private DocSource search(Collection<String> terms, Duration timeout) throws IOException {
    if (terms.isEmpty()) {
      throw mistake("--searxng needs --terms to search for");
    }
    WebSearch web =
        new WebSearch(
            searxng,
            languages,
            within("--searxng-pages", pages, 1, 50),
            Duration.ofMillis(within("--searxng-pause", pauseMillis, 0, 600_000)),
            timeout);
    Path found = Files.createTempFile("clir-search", ".jsonl");
    found.toFile().deleteOnExit();
    Progress progress = new Progress(command.commandLine().getErr(), "Searching", terms.size());
    Set<Integer> seen = new HashSet<>();
    try (SequenceWriter out =
        new ObjectMapper().writer().withRootValueSeparator("\n").writeValues(found.toFile())) {
      for (String term : terms) {
        web.search(
            term,
            doc -> {
              // One summary that two searches find is one piece of evidence.
              if (seen.add(Objects.hash(doc.id(), doc.text()))) {
                out.write(doc);
              }
            });
        progress.advance(1);
      }
    }
    return DocFiles.unchecked(found);
  }

  private int within(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw mistake(option + " must be from " + least + " to " + most);
    }
    return value;
  }

  private ParameterException mistake(String message) {
    return new ParameterException(command.commandLine(), message);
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
