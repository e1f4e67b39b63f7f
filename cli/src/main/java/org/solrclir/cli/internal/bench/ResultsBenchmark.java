package org.solrclir.cli.internal.bench;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.collections.Timings;

/** Times what translating ten hits' titles and snippets adds to a search of a test collection. */
public final class ResultsBenchmark {
  private static final int TOPICS = 150;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final String ORIGINAL = "id,title";
  private static final String TRANSLATED =
      ORIGINAL + ",t:[clir.translate f=title],s:[clir.translate f=text hl=true]";

  private ResultsBenchmark() {}

  /** Warms up on the first of two or more topics, and times the last ones twice. */
  public static void run(SolrClient solr, List<TestCollection.Topic> topics, PrintWriter out)
      throws Exception {
    int count = Math.min(TOPICS, topics.size() / 2);
    List<TestCollection.Topic> timed = topics.subList(topics.size() - count, topics.size());
    time("warming up on other topics", topics.subList(0, count), solr, out);
    time("new topics", timed, solr, out);
    time("the same again", timed, solr, out);
  }

  private static void time(
      String name, List<TestCollection.Topic> topics, SolrClient solr, PrintWriter out)
      throws Exception {
    Timings original = new Timings();
    Timings translated = new Timings();
    long added = 0;
    for (TestCollection.Topic topic : topics) {
      // The first request pays for the query, so that the two that are timed differ only in fl.
      solr.query(request(topic, ORIGINAL));
      long start = THREADS.getCurrentThreadCpuTime();
      original.time(() -> solr.query(request(topic, ORIGINAL)));
      long between = THREADS.getCurrentThreadCpuTime();
      translated.time(() -> solr.query(request(topic, TRANSLATED)));
      added += THREADS.getCurrentThreadCpuTime() - between - (between - start);
    }
    out.printf(
        Locale.ROOT,
        "%-28s median %.1f to %.1f ms, 95th percentile %.1f to %.1f ms; CPU %+.1f ms%n",
        name,
        original.percentile(50),
        translated.percentile(50),
        original.percentile(95),
        translated.percentile(95),
        added / 1e6 / topics.size());
  }

  private static SolrParams request(TestCollection.Topic topic, String fields) {
    return Workload.translated(topic).set("fl", fields);
  }
}
