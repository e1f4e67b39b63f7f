package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.eval.Experiment;
import org.solrclir.cli.internal.eval.FalseHits;
import org.solrclir.cli.internal.eval.MatchingReport;
import org.solrclir.cli.internal.eval.Method;
import org.solrclir.cli.internal.eval.Reference;
import org.solrclir.cli.internal.eval.Report;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.collections.ForeignTopics;
import org.solrclir.internal.collections.Metric;
import org.solrclir.internal.collections.PrecisionRecallPlot;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.model.Codes;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.segment.SegmentationMode;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.text.InputException;
import org.solrclir.translate.Feature;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Scores the strategies on a test collection, through the plugin. */
@Command(name = "eval", description = "Score every strategy on a test collection.")
final class EvalCommand implements Callable<Integer> {
  private static final Method DEFAULT = Method.translated(Strategies.WEIGHTED.name());

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR|PAIRS",
      description = {
        "A folder with these files:%ndocs.jsonl, qrels.txt, topics.en.tsv, topics.zh-Hans.tsv.",
        "With --docs, a file whose rows have a Chinese query and its English."
      })
  private Path input;

  @Option(
      names = "--docs",
      paramLabel = "FILE_OR_FOLDER",
      description = "Your own documents, on which the PAIRS are scored with no judgments.")
  private Path docs;

  @Option(
      names = "--no-judgments",
      description =
          "Take each topic's top hits in the documents' language as the reference (default: where there is no qrels.txt).")
  private boolean unjudged;

  @Option(
      names = "--topics",
      paramLabel = "FILE",
      description =
          "The Chinese topics, in DIR or anywhere%n(default: ${DEFAULT-VALUE}). English ones, in a file named *.en.tsv, imply --lang zh.")
  private Path topics = Path.of("topics.zh-Hans.tsv");

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      split = ",",
      description = "Score only these strategies (default: all, or weighted with --ablate).")
  private List<Strategy> strategies = List.of();

  @Option(
      names = "--ablate",
      description =
          "Score the default strategy without each of its features, and a synonym filter.")
  private boolean ablate;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description =
          "What shares and tests are of: MAP, 11-pt, nDCG@10 or recall (default: MAP where topics"
              + " have several relevant documents, else nDCG@10).")
  private Metric chosenMetric;

  @Option(
      names = "--unanswered",
      paramLabel = "DIR",
      description =
          "Ask another collection's topics of these documents, and measure false hits. May be repeated.")
  private List<Path> otherFolders = List.of();

  @Option(
      names = "--worst",
      paramLabel = "N",
      description =
          "Show the N topics that the default strategy loses most on, and those with the most false hits (default: 0).")
  private int worst;

  @Option(
      names = "--runs",
      paramLabel = "DIR",
      description = "Write a TREC run file for each row here.")
  private Path runFolder;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Write a plot of precision against recall here, as SVG.")
  private Path plot;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description =
          "The documents' language; for zh, the English topics are translated (default: en, or what most of --docs are in).")
  private Language language = Language.ENGLISH;

  @Mixin private LexiconOption terms;
  @Mixin private RequestOptions options;

  @Mixin private TripleOptions triples;

  @Override
  public Integer call() throws IOException, SolrServerException {
    new Usage(spec).checkRange("--worst", 0, 1_000_000);
    SolrParams params = options.params();
    List<LexiconRow> rows = terms.rows();
    List<Strategy> chosen =
        strategies.isEmpty()
            ? (ablate ? List.of(Strategies.WEIGHTED) : Strategies.all())
            : strategies;
    TestCollection test = docs == null ? readFolder() : readPairs();
    List<TestCollection.Topic> foreign = foreignTopics();
    Indexer indexer = new Indexer(test.docs());
    PrintWriter err = spec.commandLine().getErr();
    test.warnings().forEach(warning -> err.println("clir: " + warning));
    if (chosen.stream().anyMatch(strategy -> strategy.name().equals("triple"))) {
      triples.count();
    }
    try (EmbeddedCollection collection = triples.open(language)) {
      collection.addLexicon(rows);
      indexer.index(collection.solr(), err);
      Experiment experiment = new Experiment(collection, test.topics(), params, err);
      PrintWriter out = spec.commandLine().getOut();
      if (!test.isJudged()) {
        Reference reference = Reference.of(experiment, language);
        reference.describe(out);
        experiment = experiment.on(reference.topics());
      }
      List<Method> methods = methods(chosen);
      List<Run> runs = runs(experiment, methods);
      Report report = new Report(out, metric(test), runs.get(0));
      report.table(runs);
      boolean defaultIsFirst = chosen.get(0) == Strategies.WEIGHTED;
      if (worst > 0) {
        report.worst(
            defaultIsFirst ? runs.get(1) : experiment.rankings(DEFAULT), worst, experiment);
      }
      writeFiles(runs);
      MatchingReport matching = new MatchingReport(out, experiment);
      if (test.isJudged()) {
        // Ten top hits say nothing of which other documents should match.
        matching.f1(methods);
      }
      if (!foreign.isEmpty()) {
        FalseHits falseHits = new FalseHits(experiment, foreign, language);
        List<FalseHits.Result> results = falseHits.of(methods.subList(1, methods.size()));
        matching.falseHits(results);
        if (worst > 0) {
          matching.worst(defaultIsFirst ? results.get(0) : falseHits.of(DEFAULT), worst);
        }
      }
    }
    return 0;
  }

  private TestCollection readFolder() throws IOException {
    if (Files.isRegularFile(input)) {
      throw new InputException(
          input.toString(), "is no folder; a file of query pairs needs --docs");
    }
    if (topics.toString().endsWith(".en.tsv")) {
      // English topics can only be meant for the Chinese documents.
      topics = Path.of(topics.toString().replaceFirst("en.tsv$", "zh-Hans.tsv"));
      language = Language.CHINESE;
    }
    Path inFolder = input.resolve(topics);
    Path file = Files.exists(inFolder) || !Files.exists(topics) ? inFolder : topics;
    boolean judged = !unjudged && Files.exists(TestCollection.qrels(input, file, language));
    return TestCollection.read(input, file, language, judged);
  }

  private TestCollection readPairs() throws IOException {
    ParseResult given = spec.commandLine().getParseResult();
    if (Files.isDirectory(input) || given.hasMatchedOption("--topics")) {
      throw new Usage(spec)
          .mistake("--docs takes a file of query pairs, in place of DIR and --topics");
    }
    DocFiles files = new DocFiles(docs);
    if (!given.hasMatchedOption("--lang")) {
      language = files.language();
    }
    return TestCollection.ofPairs(files, input, language);
  }

  private Metric metric(TestCollection test) {
    if (chosenMetric != null) {
      return chosenMetric;
    }
    double relevant =
        test.topics().stream().mapToInt(topic -> topic.grades().size()).average().orElse(0);
    return relevant >= 2 ? Metric.MAP : Metric.NDCG_10;
  }

  private List<TestCollection.Topic> foreignTopics() throws IOException {
    // A set, so that a folder named twice counts once.
    Set<TestCollection.Topic> foreign = new LinkedHashSet<>();
    for (Path other : otherFolders) {
      foreign.addAll(ForeignTopics.read(other, topics, language));
    }
    return List.copyOf(foreign);
  }

  /** The rows of the tables, the monolingual one first. */
  private List<Method> methods(List<Strategy> chosen) {
    List<Method> methods = new ArrayList<>(List.of(Method.monolingual(language)));
    for (Strategy strategy : chosen) {
      Method method = Method.translated(strategy.name());
      methods.add(method);
      if (strategy.segmentation() == SegmentationMode.LONGEST_MATCH) {
        methods.add(method.without(Codes.of(Feature.PHRASES)));
      }
    }
    if (ablate) {
      for (Feature feature : Feature.values()) {
        methods.add(DEFAULT.without(Codes.of(feature)));
      }
    }
    return methods;
  }

  private List<Run> runs(Experiment experiment, List<Method> methods) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Method method : methods) {
      runs.add(experiment.rankings(method));
    }
    if (ablate && language == Language.ENGLISH) {
      runs.add(experiment.withSynonyms());
    }
    return runs;
  }

  private void writeFiles(List<Run> runs) throws IOException {
    if (plot != null) {
      Files.writeString(plot, PrecisionRecallPlot.svg(runs));
    }
    for (Run run : runFolder == null ? List.<Run>of() : runs) {
      String name =
          run.name().replace(" -", "-without-").replace(' ', '-').toLowerCase(Locale.ROOT);
      try (Writer out =
          Files.newBufferedWriter(Files.createDirectories(runFolder).resolve(name + ".run"))) {
        run.writeTrec(out);
      }
    }
  }
}
