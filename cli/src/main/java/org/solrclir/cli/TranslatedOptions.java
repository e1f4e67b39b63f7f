package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.remote.SolrDocs;
import org.solrclir.cli.internal.remote.SolrFieldPairs;
import org.solrclir.cli.internal.remote.SolrFieldPairs.FieldPair;
import org.solrclir.internal.alignment.DocumentAligner;
import org.solrclir.internal.alignment.LexiconLearner;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code adapt} learns from text that exists in both languages. */
final class TranslatedOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--translated",
      paramLabel = "FILE_OR_FOLDER",
      description = "Learn from these translations of some documents, which have the same ids.")
  private Path path;

  @Option(
      names = "--field-pair",
      paramLabel = "FIELD=FIELD",
      description =
          "Learn from two stored fields of --solr that translate each other, such as title_en=title_zh. May be repeated.")
  private List<String> fieldPairs = List.of();

  boolean isGiven() {
    return path != null || !fieldPairs.isEmpty();
  }

  /** The learned rows, or none if no option is given. Counts go to standard error. */
  List<LexiconRow> rows(IndexOptions index) throws IOException {
    if (!isGiven()) {
      return List.of();
    }
    DocSource docs = index.docs();
    PrintWriter err = command.commandLine().getErr();
    DocumentAligner aligner = new DocumentAligner();
    LexiconLearner learner = LexiconLearner.forIndex();
    Language queries = Language.CHINESE;
    if (!fieldPairs.isEmpty()) {
      fields(index.solr()).forEach(fields -> aligner.align(fields).forEach(learner::add));
    }
    if (path != null) {
      TranslatedDocs translations = new TranslatedDocs(path);
      queries = translations.language();
      err.println(
          translations.pair(
              docs instanceof SolrDocs stored ? stored.titled() : docs,
              (titles, texts) -> aligner.align(titles, texts).forEach(learner::add)));
    }
    err.printf(
        Locale.ROOT,
        "Aligned %.0f%% of the sentences of %d documents%n",
        100 * aligner.pairedShare(),
        aligner.documents());
    Language searched =
        command.commandLine().getParseResult().matchedOptionValue("--lang", queries.other());
    return LearnCommand.learn(learner, searched.other(), err);
  }

  private SolrFieldPairs fields(SolrOptions solr) {
    Usage usage = new Usage(command);
    RemoteCollection collection =
        solr.collection().orElseThrow(() -> usage.mistake("--field-pair needs --solr"));
    List<FieldPair> pairs = usage.parsed(() -> fieldPairs.stream().map(FieldPair::parse).toList());
    return new SolrFieldPairs(collection, solr.selection(), pairs);
  }
}
