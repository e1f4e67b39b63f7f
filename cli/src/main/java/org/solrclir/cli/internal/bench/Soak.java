package org.solrclir.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.request.ContentStreamUpdateRequest;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.solrclir.internal.collections.TestCollection;

/** Searches from many clients while documents and dictionary rows arrive, and watches the heap. */
public final class Soak {
  private static final int CLIENTS = 16;
  private static final int REPORTS = 10;
  private static final int MILLISECONDS_BETWEEN_CHANGES = 1000;

  private final SolrClient solr;
  private final Workload workload;
  private final List<TestCollection.Topic> topics;
  private final int documents;
  private final AtomicLong queries = new AtomicLong();
  private final AtomicLong changes = new AtomicLong();
  private final AtomicLong errors = new AtomicLong();
  private volatile Exception lastError;
  private volatile boolean stopped;

  public Soak(SolrClient solr, Workload workload, int documents) {
    this.solr = solr;
    this.workload = workload;
    this.topics = workload.allTopics();
    this.documents = documents;
  }

  /** Prints ten reports on the way, and returns whether all went without an error. */
  public boolean run(Duration duration, PrintWriter out, PrintWriter err)
      throws InterruptedException {
    ExecutorService threads =
        ExecutorUtil.newMDCAwareCachedThreadPool(new SolrNamedThreadFactory("soak"));
    try {
      for (int client = 0; client < CLIENTS; client++) {
        threads.execute(
            () -> repeat(() -> solr.query(Workload.translated(topic(queries.incrementAndGet())))));
      }
      threads.execute(() -> repeat(this::change));
      out.printf(
          Locale.ROOT,
          "%8s%10s%10s%8s%10s%n",
          "seconds",
          "queries",
          "changes",
          "errors",
          "heap, MB");
      for (int report = 1; report <= REPORTS; report++) {
        Thread.sleep(duration.toMillis() / REPORTS);
        System.gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
        out.printf(
            Locale.ROOT,
            "%8d%10d%10d%8d%10d%n",
            duration.toSeconds() * report / REPORTS,
            queries.get(),
            changes.get(),
            errors.get(),
            heap);
      }
    } finally {
      stopped = true;
      ExecutorUtil.shutdownAndAwaitTermination(threads);
    }
    if (lastError != null) {
      err.println("clir: the last error was " + lastError);
    }
    return lastError == null;
  }

  private TestCollection.Topic topic(long number) {
    return topics.get((int) (number % topics.size()));
  }

  private void repeat(Callable<?> work) {
    while (!stopped) {
      try {
        work.call();
      } catch (Exception e) {
        errors.incrementAndGet();
        lastError = e;
      }
    }
  }

  /** Commits some documents, and adds a row to the dictionary or removes it again. */
  private Object change() throws IOException, SolrServerException, InterruptedException {
    Thread.sleep(MILLISECONDS_BETWEEN_CHANGES);
    int number = (int) changes.getAndIncrement();
    workload.commitMore(solr, documents, number);
    ContentStreamUpdateRequest request = new ContentStreamUpdateRequest("/clir/lexicon");
    request.addContentStream(
        new ContentStreamBase.StringStream("测试\ttrial " + number / 2, "text/plain"));
    request.setParam("action", number % 2 == 0 ? "add" : "remove");
    return solr.request(request);
  }
}
