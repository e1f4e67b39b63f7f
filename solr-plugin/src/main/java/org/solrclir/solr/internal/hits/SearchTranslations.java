package org.solrclir.solr.internal.hits;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.solr.internal.hits.CircuitBreaker.Access;
import org.solrclir.solr.internal.hits.ServerTranslator.Reply;
import org.solrclir.solr.internal.remote.Batch;
import org.solrclir.solr.internal.remote.Passage;

/**
 * What one search asks of a translation server. All its fields share the batches and one time
 * limit, which runs from the first request to the server.
 */
public final class SearchTranslations {
  /** Either a translation, or why there is none. */
  record Outcome(Optional<String> text, Optional<Fallback> fallback) {
    static final Outcome NOT_ASKED = new Outcome(Optional.empty(), Optional.empty());
  }

  private final ServerTranslator server;
  private final Set<Passage> unsent = new LinkedHashSet<>();
  private final Map<Passage, Future<Reply>> sent = new HashMap<>();
  private int room;
  private boolean started;
  private long deadline;

  /** When the search stops waiting: the deadline, or earlier under {@code timeAllowed}. */
  private long endOfWait;

  private boolean late;
  private boolean paused;

  private SearchTranslations(ServerTranslator server) {
    this.server = server;
    room = server.settings.maxSearchChars();
  }

  /** The one that all of a request's transformers with this server share. */
  public static SearchTranslations of(SolrQueryRequest request, ServerTranslator server) {
    return (SearchTranslations)
        request.getContext().computeIfAbsent(server, key -> new SearchTranslations(server));
  }

  /** Adds a passage to the next batches if it needs to be sent; false if there is no room. */
  boolean expect(Passage passage) {
    if (unsent.contains(passage)
        || sent.containsKey(passage)
        || server.cached(passage).isPresent()) {
      return true;
    }
    if (passage.text().length() > room) {
      return false;
    }
    room -= passage.text().length();
    return unsent.add(passage);
  }

  /** Sends all that is expected, and waits for this passage as long as time remains. */
  Outcome translate(Passage passage, HitBudget budget) {
    boolean fits = expect(passage);
    boolean asked = sent.containsKey(passage) || unsent.contains(passage);
    Optional<String> cached = asked ? Optional.empty() : server.cached(passage);
    if (cached.isPresent()) {
      server.metrics.cacheHits().inc();
      return new Outcome(cached, Optional.empty());
    }
    if (!fits) {
      return fallback(Fallback.LIMIT);
    }
    send(budget);
    Future<Reply> answer = sent.get(passage);
    if (answer == null) {
      return fallback(paused ? Fallback.PAUSED : Fallback.LATE);
    }
    return await(answer, passage);
  }

  private void send(HitBudget budget) {
    if (unsent.isEmpty() || paused || started && timeLeft() <= 0) {
      return;
    }
    Access access = server.breaker.access();
    paused = access != Access.FULL;
    if (access == Access.NONE) {
      return;
    }
    if (!started) {
      started = true;
      long now = System.nanoTime();
      long timeout = server.settings.timeout().toNanos();
      deadline = now + timeout;
      endOfWait = now + Math.min(timeout, budget.nanosToWait());
    }
    List<Batch> batches = server.settings.batch().split(unsent);
    if (access == Access.PROBE) {
      server.send(batches.get(0), deadline);
      return;
    }
    for (Batch batch : batches) {
      Future<Reply> answer = server.send(batch, deadline);
      batch.passages().forEach(passage -> sent.put(passage, answer));
    }
    unsent.clear();
  }

  private Outcome await(Future<Reply> answer, Passage passage) {
    try {
      Reply reply = answer.get(timeLeft(), TimeUnit.NANOSECONDS);
      String text = reply.texts().get(passage);
      return text == null
          ? fallback(reply.otherwise())
          : new Outcome(Optional.of(text), Optional.empty());
    } catch (TimeoutException e) {
      // One client's short timeAllowed must not pause the server for all.
      if (!late && endOfWait == deadline) {
        late = true;
        server.late();
      }
      return fallback(Fallback.LATE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return fallback(Fallback.LATE);
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private long timeLeft() {
    return endOfWait - System.nanoTime();
  }

  private Outcome fallback(Fallback cause) {
    server.metrics.fallbacks().inc();
    return new Outcome(Optional.empty(), Optional.of(cause));
  }
}
