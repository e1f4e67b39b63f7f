package org.solrclir.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Translates queries through the plugin. */
@Command(name = "translate", description = "Translate a query, or each line of standard input.")
final class TranslateCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Option(
      names = "--docs",
      paramLabel = "FILE_OR_FOLDER",
      description = "Weigh the translations by these documents (default: by the lexicon alone).")
  private Path docs;

  @Option(names = "--json", description = "Print one clir section a line.")
  private boolean json;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The documents' language (default: what most are in).")
  private Language language;

  @Mixin private RequestOptions options;

  @Mixin private TripleOptions triples;

  @Parameters(paramLabel = "TEXT", description = "The query.")
  private List<String> words = List.of();

  @Override
  public Integer call() throws IOException, SolrServerException {
    Indexer indexer = docs == null ? null : Indexer.of(docs);
    try (EmbeddedCollection collection =
        new EmbeddedCollection(
            null,
            language != null ? language : indexer == null ? Language.ENGLISH : indexer.language(),
            triples)) {
      options.loadLexicons(collection);
      if (indexer != null) {
        indexer.index(collection.solr(), spec.commandLine().getErr());
      }
      if (!words.isEmpty()) {
        print(collection.translate(String.join(" ", words), options.params()));
        return 0;
      }
      String source = "standard input";
      LineNumberReader in =
          new LineNumberReader(CompiledLexicon.bundled().decoder().open(System.in, source));
      for (String line; (line = in.readLine()) != null; ) {
        try {
          print(collection.translate(line, options.params()));
        } catch (SolrException e) {
          throw new InputException(source, in.getLineNumber(), e.getMessage());
        }
      }
    }
    return 0;
  }

  private void print(JsonNode section) {
    spec.commandLine().getOut().println(json ? section.toString() : describe(section));
  }

  /** A section on one line, such as {@code 银行 [bank 0.93, banking 0.07] IBM}. */
  static String describe(JsonNode section) {
    StringJoiner line = new StringJoiner("  ");
    for (JsonNode segment : section.path("segments")) {
      StringJoiner candidates = new StringJoiner(", ", " [", "]").setEmptyValue("");
      for (JsonNode candidate : segment.path("candidates")) {
        if (!candidate.path("text").equals(segment.path("text"))) {
          candidates.add(
              String.format(
                  Locale.ROOT,
                  "%s %.2f",
                  candidate.path("text").asText(),
                  candidate.path("weight").asDouble()));
        }
      }
      line.add(segment.path("text").asText() + candidates);
    }
    return line.toString();
  }
}
