package org.solrclir.solr.internal.hits;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TimeLimit;

/**
 * The characters and the time that one request may spend on translating hits. Solr transforms hits
 * while it writes the response, after its last check of {@code timeAllowed}.
 */
public final class HitBudget {
  /**
   * The share of the time that a shard may use. Its clock starts anew with each of a search's
   * requests, and a coordinator that gets the hits after its own time is up drops them all.
   */
  private static final double SHARD_SHARE = 0.25;

  /** Picking snippets from so many characters is charged as translating one. */
  private static final int SCANNED_PER_TRANSLATED = 10;

  /** A server's texts are read twice, and each pass has a count of its own. */
  private enum Pass {
    READ_AHEAD,
    TRANSLATE
  }

  private final SolrQueryRequest request;
  private final int maxChars;
  private final AtomicLong used;
  private final TimeLimit time;
  private final double share;

  /** A transformer's budget. The characters are counted over all the request's transformers. */
  public HitBudget(SolrQueryRequest request, int maxChars) {
    this(request, maxChars, Pass.TRANSLATE);
  }

  private HitBudget(SolrQueryRequest request, int maxChars, Pass pass) {
    this.request = request;
    this.maxChars = maxChars;
    used = (AtomicLong) request.getContext().computeIfAbsent(pass, key -> new AtomicLong());
    time = TimeLimit.of(request);
    share = RequestScope.isShard(request) ? SHARD_SHARE : 1;
  }

  /** The same budget for reading the hits ahead, which leaves this one's characters unused. */
  HitBudget forReadingAhead() {
    return new HitBudget(request, maxChars, Pass.READ_AHEAD);
  }

  /** Why no further text may be begun; empty if one may. */
  Optional<Fallback> exhausted() {
    if (used.get() >= maxChars) {
      return Optional.of(Fallback.BUDGET);
    }
    return time.spent() >= share ? Optional.of(Fallback.TIME) : Optional.empty();
  }

  void chargeTranslated(int chars) {
    used.addAndGet(chars);
  }

  void chargeScanned(int chars) {
    used.addAndGet(chars / SCANNED_PER_TRANSLATED);
  }

  /** How long to wait for a server: half of the time that is left, so that gists can follow. */
  long nanosToWait() {
    return time.nanosUntil(share) / 2;
  }
}
