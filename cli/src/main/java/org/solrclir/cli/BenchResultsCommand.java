package org.solrclir.cli;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.collections.Timings;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times what translating ten hits' titles and snippets adds to a search of a test collection. */
@Command(name = "bench-results", description = "Time the translation of ten hits.")
final class BenchResultsCommand implements Callable<Integer> {
  private static final int TOPICS = 150;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final String ORIGINAL = "id,title";
  private static final String TRANSLATED =
      ORIGINAL + ",t:[clir.translate f=title],s:[clir.translate f=text hl=true]";

  @CommandLine.Spec private CommandLine.Model.CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A test collection of English documents.")
  private Path folder;

  @Override
  public Integer call() throws Exception {
    TestCollection collection =
        TestCollection.read(folder, folder.resolve("topics.zh-Hans.tsv"), Language.ENGLISH);
    List<TestCollection.Topic> topics = collection.topics();
    int count = Math.min(TOPICS, topics.size() / 2);
    if (count == 0) {
      throw new InputException(folder.toString(), "the benchmark needs two topics or more");
    }
    List<TestCollection.Topic> timed = topics.subList(topics.size() - count, topics.size());
    PrintWriter out = spec.commandLine().getOut();
    try (EmbeddedCollection embedded = new EmbeddedCollection(Language.ENGLISH)) {
      new Indexer(collection.docs()).index(embedded.solr(), spec.commandLine().getErr());
      time("warming up on other topics", topics.subList(0, count), embedded.solr(), out);
      time("new topics", timed, embedded.solr(), out);
      time("the same again", timed, embedded.solr(), out);
    }
    return 0;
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
