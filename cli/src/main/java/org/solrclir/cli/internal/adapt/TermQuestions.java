package org.solrclir.cli.internal.adapt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.remote.Retries;
import org.solrclir.internal.formats.TermTable;
import org.solrclir.solr.internal.remote.ChatServer;
import org.solrclir.text.InputException;

/** Asks a model about the terms that it has not answered for yet, a batch at a time. */
public final class TermQuestions {
  /** Enough to halve the largest batch down to the one term that a model refuses. */
  private static final int MAX_FRUITLESS_REPLIES = 12;

  private final ChatServer server;
  private final Retries retries;
  private final AnswerFile answers;
  private final String instructions;
  private final List<TermTable.Term> open;
  private final int batchSize;

  public TermQuestions(
      ChatServer server, Retries retries, TermTable table, AnswerFile answers, int batchSize) {
    this.server = server;
    this.retries = retries;
    this.answers = answers;
    this.batchSize = batchSize;
    instructions = TermPrompt.instructions(table.language());
    open = table.terms().stream().filter(term -> answers.about(term.text()).isEmpty()).toList();
  }

  /** The terms to be asked about. */
  public List<TermTable.Term> open() {
    return open;
  }

  /** The bodies of the requests, as they are sent if every reply is whole. */
  public List<String> requests() {
    return batches(open, batchSize).stream()
        .map(batch -> server.request(instructions, TermPrompt.question(batch)))
        .toList();
  }

  /**
   * Asks, and keeps each answer in the file. What a reply lacks, because it was cut off, refused or
   * careless, is asked again in halves; a term that gets no answer on its own stays open.
   */
  public void ask(Progress progress) throws IOException {
    answers.add(Map.of());
    Deque<List<TermTable.Term>> queue = new ArrayDeque<>(batches(open, batchSize));
    int fruitless = 0;
    while (!queue.isEmpty()) {
      List<TermTable.Term> batch = queue.pop();
      ChatServer.Reply reply =
          retries.answer(() -> server.ask(instructions, TermPrompt.question(batch)));
      Map<String, ObjectNode> given = TermPrompt.answers(reply.text(), batch);
      answers.add(given);
      fruitless = given.isEmpty() ? fruitless + 1 : 0;
      if (fruitless == MAX_FRUITLESS_REPLIES) {
        throw new InputException(
            server.url(),
            fruitless
                + " replies in a row had no usable answer (the last ended with '"
                + reply.ending()
                + "'); try another model");
      }
      List<TermTable.Term> left =
          batch.stream().filter(term -> !given.containsKey(term.text())).toList();
      if (batch.size() > 1 && !left.isEmpty()) {
        List<List<TermTable.Term>> halves = batches(left, (batch.size() + 1) / 2);
        for (int i = halves.size() - 1; i >= 0; i--) {
          queue.push(halves.get(i));
        }
      }
      progress.advance(batch.size() > 1 ? given.size() : 1);
    }
  }

  private static List<List<TermTable.Term>> batches(List<TermTable.Term> terms, int size) {
    return IntStream.iterate(0, from -> from < terms.size(), from -> from + size)
        .mapToObj(from -> terms.subList(from, Math.min(terms.size(), from + size)))
        .toList();
  }
}
