package org.solrclir.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.adapt.AnswerFile;
import org.solrclir.cli.internal.adapt.ModelRows;
import org.solrclir.cli.internal.adapt.TermQuestions;
import org.solrclir.cli.internal.remote.Retries;
import org.solrclir.internal.formats.TermTable;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.solr.internal.remote.ChatServer;
import org.solrclir.text.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options by which {@code adapt} has a language model translate the index's terms. */
final class ModelOptions {
  private static final int MAX_RETRIES = 6;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private ChatOptions chat;

  @Mixin private TermOptions terms;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description =
          "Ask about the terms of this table, as from terms or gaps, and not the index's.")
  private Path table;

  @Option(names = "--dry-run", description = "Print the requests, a line each, and send nothing.")
  private boolean dryRun;

  @Option(
      names = "--answers",
      paramLabel = "FILE",
      description =
          "Where answers are kept, so that no term is asked twice (default: ${DEFAULT-VALUE}).")
  private Path answersFile = Path.of("clir-answers.jsonl");

  @Option(
      names = "--llm-batch",
      paramLabel = "N",
      description = "Terms to a request (default: ${DEFAULT-VALUE}).")
  private int batchSize = 40;

  @Option(
      names = "--llm-timeout",
      paramLabel = "SECONDS",
      description = "How long the model may take to answer (default: ${DEFAULT-VALUE}).")
  private int timeoutSeconds = 300;

  boolean isGiven() {
    return chat.isGiven();
  }

  boolean isDryRun() {
    return dryRun;
  }

  /** Finds the mistakes in these options, before any work. */
  void check() {
    Usage usage = new Usage(command);
    usage.checkRefinementsOf("--llm");
    usage.checkNeeded("--llm", "--top", "--terms", "--dry-run", "--answers");
    chat.check(usage);
    usage.checkRange("--llm-batch", 1, 200);
    usage.checkRange("--llm-timeout", 1, 3600);
    if (table != null && command.commandLine().getParseResult().hasMatchedOption("--top")) {
      throw usage.mistake("--terms is asked about whole, so --top cannot go with it");
    }
  }

  /** The model's rows for the index. A dry run prints the requests instead, and has none. */
  List<LexiconRow> rows(IndexOptions index) throws IOException {
    if (!isGiven()) {
      return List.of();
    }
    PrintWriter err = command.commandLine().getErr();
    Duration timeout = Duration.ofSeconds(timeoutSeconds);
    ChatServer server = new Usage(command).parsed(() -> chat.server(timeout));
    AnswerFile answers = new AnswerFile(answersFile, chat.model() + " at " + server.url());
    TermTable asked =
        table == null ? terms.find(index, LayeredLexicon.bundled()) : TermTable.read(table);
    TermQuestions questions =
        new TermQuestions(
            server, new Retries(MAX_RETRIES, err::println), asked, answers, batchSize);
    announce(questions, asked, server, err);
    if (dryRun) {
      questions.requests().forEach(command.commandLine().getOut()::println);
      return List.of();
    }
    try {
      questions.ask(new Progress(err, "Terms asked", questions.open().size()));
    } catch (IOException e) {
      err.println(
          "The answers so far are in "
              + answersFile
              + ", and the same command goes on from there.");
      throw e;
    }
    return rows(asked, answers, err);
  }

  private void announce(
      TermQuestions questions, TermTable asked, ChatServer server, PrintWriter err) {
    int open = questions.open().size();
    if (open < asked.terms().size()) {
      err.printf(
          Locale.ROOT,
          "%,d terms have their answers in %s%n",
          asked.terms().size() - open,
          answersFile);
    }
    if (open > 0) {
      List<String> requests = questions.requests();
      err.printf(
          Locale.ROOT,
          "%s %,d terms, each with a short example, to %s at %s, %s: %,d requests, %,d characters%n",
          dryRun ? "Would send" : "Sending",
          open,
          chat.model(),
          server.url(),
          server.key().isGiven() ? "with the key in " + ChatOptions.KEY : "with no key",
          requests.size(),
          requests.stream().mapToLong(String::length).sum());
    }
    err.flush();
  }

  private List<LexiconRow> rows(TermTable asked, AnswerFile answers, PrintWriter err)
      throws InputException {
    ModelRows rows = new ModelRows(asked.language(), LayeredLexicon.bundled(), chat.model());
    int unanswered = 0;
    for (TermTable.Term term : asked.terms()) {
      Optional<JsonNode> answer = answers.about(term.text());
      answer.ifPresent(given -> rows.add(term.text(), given));
      unanswered += answer.isEmpty() ? 1 : 0;
    }
    if (unanswered == asked.terms().size()) {
      throw new InputException(chat.model(), "gave no usable answer; try another model");
    }
    err.printf(
        Locale.ROOT,
        "The model gave %,d rows; %,d wordings were refused, and %,d terms got no answer%n",
        rows.rows().size(),
        rows.refused(),
        unanswered);
    return rows.rows();
  }
}
