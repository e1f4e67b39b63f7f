package org.solrclir.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.collections.Timings;

/** Times requests one at a time, in pairs, so that both of a pair meet the same machine. */
public final class LatencyBenchmark {
  private static final int COMMITS = 10;
  private static final int QUERIES_AFTER_A_COMMIT = 5;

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

  /** Prints every comparison; {@code tenth} has a tenth of the documents. */
  public void run(SolrClient tenth) throws Exception {
    List<TestCollection.Topic> all = workload.allTopics();
    Request monolingual = topic -> solr.query(Workload.monolingual(topic));
    Request translated = topic -> solr.query(uncached(topic));
    Request small = topic -> tenth.query(translationAlone(topic));
    for (Request warming : List.of(monolingual, translated, small)) {
      for (TestCollection.Topic topic : all) {
        warming.send(topic);
      }
    }
    out.printf(
        Locale.ROOT,
        "%-44s%26s%26s%n",
        String.format(Locale.ROOT, "%,d documents, ms", documents),
        "median",
        "99th percentile");
    compare("edismax, clir: all " + all.size() + " topics", all, monolingual, translated);
    for (Map.Entry<String, List<TestCollection.Topic>> source : workload.topics().entrySet()) {
      compare("  " + source.getKey(), source.getValue(), monolingual, translated);
    }
    compare(
        "edismax, clir: exact counts",
        all.subList(0, (all.size() + 3) / 4),
        topic -> solr.query(Workload.monolingual(topic).set("minExactCount", Integer.MAX_VALUE)),
        topic -> solr.query(uncached(topic).set("minExactCount", Integer.MAX_VALUE)));
    compare(
        "translation alone: a tenth, all documents",
        all,
        small,
        topic -> solr.query(translationAlone(topic)));
    compareAfterCommits(all, translated);
  }

  private static ModifiableSolrParams uncached(TestCollection.Topic topic) {
    return Workload.translated(topic).set("clir.cache", false);
  }

  private static ModifiableSolrParams translationAlone(TestCollection.Topic topic) {
    return uncached(topic).set("qt", "/clir/translate");
  }

  private void compare(String name, List<TestCollection.Topic> topics, Request base, Request other)
      throws Exception {
    List<Request> requests = List.of(base, other);
    List<Timings> timings = List.of(new Timings(), new Timings());
    for (int i = 0; i < topics.size(); i++) {
      TestCollection.Topic topic = topics.get(i);
      // They take turns to go first, since the second finds postings in the processor's cache.
      for (int side : List.of(i % 2, 1 - i % 2)) {
        timings.get(side).time(() -> requests.get(side).send(topic));
      }
    }
    print(name, timings.get(0), timings.get(1));
  }

  private void compareAfterCommits(List<TestCollection.Topic> topics, Request request)
      throws Exception {
    Timings steady = new Timings();
    Timings first = new Timings();
    for (int commit = 0; commit < COMMITS; commit++) {
      workload.commitMore(solr, documents, commit);
      for (Timings timings : List.of(first, steady)) {
        for (int i = 0; i < QUERIES_AFTER_A_COMMIT; i++) {
          TestCollection.Topic topic =
              topics.get((commit * QUERIES_AFTER_A_COMMIT + i) % topics.size());
          timings.time(() -> request.send(topic));
        }
      }
    }
    print("clir: steady, first after a commit", steady, first);
  }

  private void print(String name, Timings base, Timings other) {
    out.printf(Locale.ROOT, "%-44s", name);
    for (double percentage : new double[] {50, 99}) {
      double x = base.percentile(percentage);
      double y = other.percentile(percentage);
      out.printf(Locale.ROOT, "%10.2f%8.2f%7.2fx", x, y, y / x);
    }
    out.println();
  }
}
