package org.solrclir.solr.internal.shards;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.Principal;
import java.time.Duration;
import java.util.Optional;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.ExportHandler;
import org.apache.solr.handler.MoreLikeThisHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.solrclir.solr.internal.request.HandlerParams;
import org.solrclir.solr.internal.request.RequestScope;

/**
 * Chooses the handler that takes a question to the shards. That is {@code /get}, which every core
 * has, which needs only the {@code read} permission, and which parses nothing but {@code fl}. An
 * operator may close it to some users, whose questions then go to the handler that they search
 * with.
 */
final class QuestionRoutes {
  static final String GET = "/get";

  private static final Duration RETRY_AFTER = Duration.ofMinutes(10);
  private static final int MAX_USERS = 10_000;

  private final Cache<String, Boolean> refusedUsers =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumSize(MAX_USERS)
          .expireAfterWrite(RETRY_AFTER)
          .build();

  /** The path to send a request's next question to. */
  String of(SolrQueryRequest request) {
    return refusedUsers.getIfPresent(user(request)) == null ? GET : clientsHandler(request);
  }

  /** Notes that a shard's {@code /get} did not take a request's question. */
  void avoidGet(SolrQueryRequest request) {
    refusedUsers.put(user(request), true);
  }

  /** Whether a shard answered with a 403, which Solr's load balancer wraps in its own error. */
  static boolean isForbidden(Throwable failure) {
    return failure != null
        && (failure instanceof SolrException refusal
                && refusal.code() == SolrException.ErrorCode.FORBIDDEN.code
            || isForbidden(failure.getCause()));
  }

  private static String user(SolrQueryRequest request) {
    return Optional.ofNullable(request.getUserPrincipal()).map(Principal::getName).orElse("");
  }

  private static String clientsHandler(SolrQueryRequest request) {
    SolrRequestHandler handler = RequestScope.handler(request);
    if (handler instanceof ExportHandler || handler instanceof MoreLikeThisHandler) {
      // Neither can run an empty search.
      return HandlerParams.SELECT;
    }
    String path = RequestScope.path(request);
    SolrParams params = request.getParams();
    return params.get(
        ShardParams.SHARDS_QT,
        path.equals(HandlerParams.SELECT) ? params.get(ShardProtocol.HANDLER, path) : path);
  }
}
