package org.solrclir.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.cli.internal.eval.Experiment;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.collections.Timings;
import org.solrclir.translate.Translator;

/**
 * Times requests one at a time, in pairs, so that both of a pair meet the same machine. Each
 * comparison has topics of its own, so no timed query has been seen before.
 */
public final class LatencyBenchmark {
  /** The parts that the topics are dealt into: one for each kind of request, and three more. */
  public static final int PARTS = RequestKind.values().length + 3;

  private static final int WARMING = PARTS - 1;
  private static final int TRANSLATION = PARTS - 2;
  private static final int LONG_OR_AFTER_COMMITS = PARTS - 3;
  private static final int COMMITS = 10;
  private static final int QUERIES_AFTER_A_COMMIT = 5;
  private static final int LONG_QUERIES = 5;

  private final SolrClient solr;
  private final Workload workload;
  private final int documents;
  private final PrintWriter out;

  /** One side of a comparison. */
  @FunctionalInterface
  private interface Request {
    Object send(TestCollection.Topic topic) throws IOException, SolrServerException;
  }

  public LatencyBenchmark(SolrClient solr, Workload workload, int documents, PrintWriter out) {
    this.solr = solr;
    this.workload = workload;
    this.documents = documents;
    this.out = out;
  }

  /** Prints the comparisons with edismax. */
  public void run() throws Exception {
    out.printf(
        Locale.ROOT,
        "%-44s%26s%26s%n",
        String.format(Locale.ROOT, "%,d documents, ms", documents),
        "median",
        "99th percentile");
    List<TestCollection.Topic> warming = topics(WARMING);
    compare("edismax, clir: the first query", warming.subList(0, 1), RequestKind.EXACT_COUNTS);
    for (TestCollection.Topic topic : warming) {
      for (RequestKind kind : RequestKind.values()) {
        monolingual(kind).send(topic);
        translated(kind).send(topic);
      }
    }
    for (RequestKind kind : RequestKind.values()) {
      compareBySource(kind, workload.part(kind.ordinal(), PARTS));
    }
    List<TestCollection.Topic> rest = topics(LONG_OR_AFTER_COMMITS);
    compareAfterCommits(rest, translated(RequestKind.EXACT_COUNTS));
    compare("edismax, clir: 2,000 characters", joined(rest), RequestKind.EXACT_COUNTS);
  }

  /** Prints the time of translation alone, beside that on a tenth of the documents. */
  public void compareTranslation(SolrClient tenth) throws Exception {
    Request small = topic -> tenth.query(translationAlone(topic));
    for (TestCollection.Topic topic : topics(WARMING)) {
      small.send(topic);
    }
    Pair timings = new Pair();
    time(topics(TRANSLATION), small, topic -> solr.query(translationAlone(topic)), timings);
    print("translation alone: a tenth, all documents", timings);
  }

  private record Pair(Timings base, Timings other) {
    Pair() {
      this(new Timings(), new Timings());
    }
  }

  private List<TestCollection.Topic> topics(int part) {
    return workload.part(part, PARTS).allTopics();
  }

  private Request monolingual(RequestKind kind) {
    return topic -> solr.query(kind.of(Workload.monolingual(topic)), SolrRequest.METHOD.POST);
  }

  private Request translated(RequestKind kind) {
    return topic -> solr.query(kind.of(uncached(topic)), SolrRequest.METHOD.POST);
  }

  private static ModifiableSolrParams uncached(TestCollection.Topic topic) {
    return Workload.translated(topic).set("clir.cache", false);
  }

  private static ModifiableSolrParams translationAlone(TestCollection.Topic topic) {
    return uncached(topic).set("qt", "/clir/translate");
  }

  /** Queries of as many topics in a row as fit the plugin's limit in both languages. */
  private static List<TestCollection.Topic> joined(List<TestCollection.Topic> topics) {
    List<TestCollection.Topic> queries = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    StringBuilder monolingual = new StringBuilder();
    for (int i = 0; queries.size() < LONG_QUERIES; i++) {
      TestCollection.Topic topic = topics.get(i % topics.size());
      int longer =
          Math.max(
              Experiment.asPlainText(text + topic.text()).length(),
              monolingual.length() + topic.monolingual().length());
      if (longer > Translator.MAX_QUERY_LENGTH) {
        queries.add(
            new TestCollection.Topic("long", text.toString(), monolingual.toString(), Map.of()));
        text.setLength(0);
        monolingual.setLength(0);
      }
      text.append(topic.text()).append(' ');
      monolingual.append(topic.monolingual()).append(' ');
    }
    return queries;
  }

  private void compare(String name, List<TestCollection.Topic> topics, RequestKind kind)
      throws Exception {
    Pair timings = new Pair();
    time(topics, monolingual(kind), translated(kind), timings);
    print(name, timings);
  }

  private void compareBySource(RequestKind kind, Workload part) throws Exception {
    Pair all = new Pair();
    Map<String, Pair> bySource = new LinkedHashMap<>();
    for (Map.Entry<String, List<TestCollection.Topic>> source : part.topics().entrySet()) {
      Pair own = new Pair();
      time(source.getValue(), monolingual(kind), translated(kind), own);
      all.base().addAll(own.base());
      all.other().addAll(own.other());
      if (kind == RequestKind.EXACT_COUNTS && !source.getValue().isEmpty()) {
        bySource.put("  " + source.getKey(), own);
      }
    }
    int count = part.allTopics().size();
    print(
        "edismax, clir: "
            + (bySource.isEmpty() ? kind.label() : "all " + count + " topics, " + kind.label()),
        all);
    bySource.forEach(this::print);
  }

  private static void time(
      List<TestCollection.Topic> topics, Request base, Request other, Pair timings)
      throws Exception {
    for (int i = 0; i < topics.size(); i++) {
      TestCollection.Topic topic = topics.get(i);
      // They take turns to go first, since the second finds postings in the processor's cache.
      for (boolean isBase : List.of(i % 2 == 0, i % 2 != 0)) {
        (isBase ? timings.base() : timings.other()).time(() -> (isBase ? base : other).send(topic));
      }
    }
  }

  private void compareAfterCommits(List<TestCollection.Topic> topics, Request request)
      throws Exception {
    Pair timings = new Pair();
    int next = 0;
    for (int commit = 0; commit < COMMITS; commit++) {
      workload.commitMore(solr, documents, commit);
      for (Timings side : List.of(timings.other(), timings.base())) {
        for (int i = 0; i < QUERIES_AFTER_A_COMMIT; i++) {
          TestCollection.Topic topic = topics.get(next++ % topics.size());
          side.time(() -> request.send(topic));
        }
      }
    }
    print("clir: steady, first after a commit", timings);
  }

  private void print(String name, Pair timings) {
    out.printf(Locale.ROOT, "%-44s", name);
    for (double percentage : new double[] {50, 99}) {
      double x = timings.base().percentile(percentage);
      double y = timings.other().percentile(percentage);
      out.printf(Locale.ROOT, "%10.2f%8.2f%7.2fx", x, y, y / x);
    }
    out.println();
  }
}
