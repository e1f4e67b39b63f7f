package org.solrclir.solr.internal.shards;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.solr.internal.json.Json;

/**
 * Lets several translations of one request share their round trips. Each runs until it has a
 * question that is not answered yet. Those questions go to the shards together, and the
 * translations start again.
 */
public final class SharedTrips {
  /** Rounds after which the translations that are left ask for themselves. */
  private static final int MAX_ROUNDS = 8;

  /** Work that may ask the shards, and that can be started again. */
  @FunctionalInterface
  public interface Task<T> {
    T run() throws IOException;
  }

  /** Stops a task at a question that has no answer yet. */
  private static final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unanswered() {
      super(null, null, false, false);
    }
  }

  private record Key(List<String> fields, String questions) {}

  private record Waiting(Key key, Shards asker, List<Question<?>> questions) {}

  private final Map<Key, List<ShardProtocol.Reply>> answered = new HashMap<>();
  private final Map<Key, Waiting> waiting = new LinkedHashMap<>();

  private SharedTrips() {}

  /** The results of the tasks, in their order. */
  public static <T> List<T> run(SolrQueryRequest request, List<Task<T>> tasks) throws IOException {
    SharedTrips trips = new SharedTrips();
    List<T> results = new ArrayList<>(Collections.nCopies(tasks.size(), null));
    request.getContext().put(SharedTrips.class, trips);
    try {
      for (int round = 0; results.contains(null); round++) {
        if (round == MAX_ROUNDS) {
          request.getContext().remove(SharedTrips.class);
        }
        for (int i = 0; i < tasks.size(); i++) {
          if (results.get(i) == null) {
            results.set(i, attempt(tasks.get(i)).orElse(null));
          }
        }
        trips.askAll();
      }
      return results;
    } finally {
      request.getContext().remove(SharedTrips.class);
    }
  }

  private static <T> Optional<T> attempt(Task<T> task) throws IOException {
    try {
      return Optional.of(task.run());
    } catch (Unanswered e) {
      return Optional.empty();
    }
  }

  /** The trips that a request's translations are sharing, if they are. */
  static Optional<SharedTrips> of(SolrQueryRequest request) {
    return Optional.ofNullable((SharedTrips) request.getContext().get(SharedTrips.class));
  }

  /** The shards' replies to a question and its extra one. If they are not in, the task stops. */
  List<ShardProtocol.Reply> replies(
      Shards asker, Question<?> question, Optional<Question<?>> extra) {
    List<Question<?>> questions = Stream.concat(Stream.of(question), extra.stream()).toList();
    Key key = new Key(asker.fields(), Json.write(new BatchQuestion(questions).toJson()));
    if (!answered.containsKey(key)) {
      waiting.putIfAbsent(key, new Waiting(key, asker, questions));
      throw new Unanswered();
    }
    return answered.get(key);
  }

  /** One round trip for each set of fields, of which there is nearly always one. */
  private void askAll() {
    waiting.values().stream()
        .collect(Collectors.groupingBy(one -> one.key.fields))
        .values()
        .forEach(this::ask);
    waiting.clear();
  }

  private void ask(List<Waiting> batch) {
    List<Question<?>> questions = batch.stream().flatMap(one -> one.questions.stream()).toList();
    List<ShardProtocol.Reply> replies =
        batch.get(0).asker.fetch(new BatchQuestion(questions), Optional.empty());
    int next = 0;
    for (Waiting one : batch) {
      int main = next;
      int extra = one.questions.size() > 1 ? main + 1 : -1;
      answered.put(one.key, replies.stream().map(all -> part(all, main, extra)).toList());
      next += one.questions.size();
    }
  }

  private static ShardProtocol.Reply part(ShardProtocol.Reply all, int main, int extra) {
    return new ShardProtocol.Reply(
        all.version(), all.answer().path(main), all.answer().path(extra));
  }
}
