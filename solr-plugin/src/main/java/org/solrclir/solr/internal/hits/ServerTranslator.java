package org.solrclir.solr.internal.hits;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;
import org.apache.solr.core.SolrCore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.solr.internal.remote.Batch;
import org.solrclir.solr.internal.remote.Passage;
import org.solrclir.solr.internal.remote.PassingFault;
import org.solrclir.solr.internal.remote.Translations;

/** One core's use of a translation server: its threads, its cache and its record of faults. */
public final class ServerTranslator implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(ServerTranslator.class);

  private static final int BYTES_PER_ENTRY = 192;
  private static final int MAX_QUEUED_BATCHES = 1000;
  private static final Duration MAX_PAUSE = Duration.ofMinutes(5);
  private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);

  final ServerSettings settings;
  final ServerMetrics metrics;
  final CircuitBreaker breaker = new CircuitBreaker();

  /** Holds only what the server wrote, so a change to the dictionary leaves it good. */
  private final Cache<Passage, String> cache;

  private final ThreadPoolExecutor threads;
  private final AtomicLong nextWarning = new AtomicLong(System.nanoTime());

  /** A batch's usable translations, and why any other passage has none. */
  record Reply(Map<Passage, String> texts, Fallback otherwise) {}

  public ServerTranslator(ServerSettings settings, long cacheBytes, SolrCore core) {
    this.settings = settings;
    metrics = ServerMetrics.register(core);
    cache =
        Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(cacheBytes)
            .weigher(ServerTranslator::bytes)
            .build();
    // Solr's own pools would keep a search's request open for as long as a late answer takes.
    threads =
        new ThreadPoolExecutor(
            settings.connections(),
            settings.connections(),
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(MAX_QUEUED_BATCHES),
            new SolrNamedThreadFactory("clir-translator"));
    threads.allowCoreThreadTimeOut(true);
  }

  private static int bytes(Passage passage, String translation) {
    return Character.BYTES * (passage.text().length() + translation.length()) + BYTES_PER_ENTRY;
  }

  Optional<String> cached(Passage passage) {
    return Optional.ofNullable(cache.getIfPresent(passage));
  }

  /**
   * Queues a batch for the next free connection.
   *
   * @param deadline by {@link System#nanoTime}; a batch that is still queued then is not sent
   */
  CompletableFuture<Reply> send(Batch batch, long deadline) {
    breaker.started();
    try {
      return CompletableFuture.supplyAsync(() -> askUnlessTooLate(batch, deadline), threads);
    } catch (RejectedExecutionException e) {
      breaker.ended();
      warn("more requests are waiting than it can take");
      return CompletableFuture.completedFuture(new Reply(Map.of(), Fallback.LIMIT));
    }
  }

  private Reply askUnlessTooLate(Batch batch, long deadline) {
    try {
      if (System.nanoTime() - deadline >= 0) {
        return new Reply(Map.of(), Fallback.LATE);
      }
      return breaker.isPaused() || threads.isShutdown()
          ? new Reply(Map.of(), Fallback.PAUSED)
          : new Reply(ask(batch), Fallback.FAILED);
    } finally {
      breaker.ended();
    }
  }

  private Map<Passage, String> ask(Batch batch) {
    long start = System.nanoTime();
    try {
      Translations translations = settings.server().translate(batch);
      cache.putAll(translations.texts());
      breaker.answered();
      if (translations.problem().isPresent()) {
        metrics.errors().inc();
        warn(translations.problem().get());
      }
      return translations.texts();
    } catch (IOException | RuntimeException e) {
      Duration pause =
          e instanceof PassingFault fault ? fault.retryAfter(settings.pause()) : settings.pause();
      breaker.failed(pause.compareTo(MAX_PAUSE) > 0 ? MAX_PAUSE : pause);
      metrics.errors().inc();
      warn(e instanceof IOException ? e.getMessage() : e.toString());
      return Map.of();
    } finally {
      metrics.requests().update(System.nanoTime() - start, TimeUnit.NANOSECONDS);
    }
  }

  /** Notes that a search stopped waiting. */
  void late() {
    breaker.late();
    warn("no answer within timeoutMs, " + settings.timeout().toMillis());
  }

  private void warn(String cause) {
    long next = nextWarning.get();
    long now = System.nanoTime();
    if (now - next >= 0
        && !threads.isShutdown()
        && nextWarning.compareAndSet(next, now + BETWEEN_WARNINGS.toNanos())) {
      String url = settings.server().url();
      LOG.warn(
          "Hits fall back to the gist: {}", cause.startsWith(url) ? cause : url + ": " + cause);
    }
  }

  /** Ends the requests that are under way, and waits for the threads to stop. */
  @Override
  public void close() throws IOException {
    threads.shutdown();
    try {
      settings.server().close();
    } finally {
      ExecutorUtil.awaitTermination(threads);
    }
  }
}
