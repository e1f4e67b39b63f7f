package org.solrclir.solr.internal.shards;

import com.codahale.metrics.Timer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.index.Term;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;
import org.solrclir.solr.internal.request.TranslationRequest;

/**
 * The shards that one translation consults, with their index versions and their failures. With no
 * shards, the index is this core's.
 */
public final class Shards {
  private final SolrQueryRequest request;
  private final List<String> fields;
  private final ShardProtocol protocol;
  private final Timer roundTrips;
  private final int total;

  /** For each shard that has not failed, its replicas' URLs with bars between them. */
  private final List<String> reachable;

  private final Set<IndexVersion> versions = new HashSet<>();

  /** The most shards that gave no answer in a trip which another translation made. */
  private int missedSharedTrips;

  public Shards(
      TranslationRequest query, List<String> shards, ShardProtocol protocol, Timer roundTrips) {
    request = query.request();
    fields = List.copyOf(query.key().fields().keySet());
    this.protocol = protocol;
    this.roundTrips = roundTrips;
    total = shards.size();
    reachable = new ArrayList<>(shards);
  }

  /** The indexes that the answers so far came from. */
  public Set<IndexVersion> versions() {
    return total == 0 ? Set.of(IndexVersion.of(request)) : Set.copyOf(versions);
  }

  /** How many shards have failed, as {@code shards.tolerant} lets them. */
  public int missing() {
    return Math.max(total - reachable.size(), missedSharedTrips);
  }

  List<String> fields() {
    return fields;
  }

  /** Whether these indexes are still what the shards hold. It takes one round trip. */
  public boolean areAt(Set<IndexVersion> earlier) {
    if (total > 0) {
      Set<String> cores = earlier.stream().map(IndexVersion::core).collect(Collectors.toSet());
      reachable.replaceAll(shard -> preferring(cores, shard));
      ask(new CountQuestion(List.of()));
    }
    return missing() == 0 && versions().equals(earlier);
  }

  /** Puts these cores first among a shard's replicas, since each replica has its own version. */
  private static String preferring(Set<String> cores, String shard) {
    return Arrays.stream(shard.split("\\|"))
        .sorted(Comparator.comparing(url -> !cores.contains(url.replaceAll("^.*/(?=.)|/$", ""))))
        .collect(Collectors.joining("|"));
  }

  /** The values that the shards have for these terms of string fields, in any letter case. */
  public Set<Term> spellings(List<Term> values) {
    SpellingQuestion question = new SpellingQuestion(values);
    return total == 0 ? question.in(request.getSearcher()) : ask(question);
  }

  /** Puts a question to all the shards at once, and adds up their answers. */
  <A> A ask(Question<A> question) {
    return sum(question, replies(question, Optional.empty()), ShardProtocol.Reply::answer);
  }

  /** The same for a question that release 0.1.0 lacks. It has no answer while a shard runs that. */
  <A> Optional<A> askIfKnown(Question<A> question) {
    return ask(new CountQuestion(List.of()), question).extra();
  }

  /**
   * Asks for a count and puts an extra question, which has an answer only if every shard gave one.
   */
  <A> RemoteCorpus.Answers<A> ask(CountQuestion count, Question<A> extra) {
    List<ShardProtocol.Reply> replies = replies(count, Optional.of(extra));
    return new RemoteCorpus.Answers<>(
        sum(count, replies, ShardProtocol.Reply::answer),
        replies.stream().anyMatch(reply -> reply.extra().isMissingNode())
            ? Optional.empty()
            : Optional.of(sum(extra, replies, ShardProtocol.Reply::extra)));
  }

  private List<ShardProtocol.Reply> replies(Question<?> question, Optional<Question<?>> extra) {
    List<ShardProtocol.Reply> replies =
        SharedTrips.of(request)
            .map(trips -> trips.replies(this, question, extra))
            .orElseGet(() -> fetch(question, extra));
    replies.forEach(reply -> versions.add(reply.version()));
    missedSharedTrips = Math.max(missedSharedTrips, total - replies.size());
    return replies;
  }

  /** Makes the round trip for a question. */
  List<ShardProtocol.Reply> fetch(Question<?> question, Optional<Question<?>> extra) {
    ModifiableSolrParams params = protocol.ask(request, fields, question, extra);
    List<ShardResponse> responses = roundTrips.timeSupplier(() -> send(params));
    if (params.get(ShardProtocol.HANDLER).equals(QuestionRoutes.GET)
        && responses.stream().anyMatch(Shards::isTurnedAway)) {
      protocol.routes().avoidGet(request);
      return exchange(protocol.ask(request, fields, question, extra), ShardProtocol::reply);
    }
    return read(responses, ShardProtocol::reply);
  }

  /**
   * Whether a handler is closed to the user, or its invariants kept the question from the parser.
   */
  private static boolean isTurnedAway(ShardResponse response) {
    if (response.getException() != null) {
      return QuestionRoutes.isForbidden(response.getException());
    }
    NamedList<?> body = response.getSolrResponse().getResponse();
    return body != null && body.get(ShardProtocol.ANSWER) == null;
  }

  /**
   * Sends a request to all the shards at once, and reads their responses.
   *
   * @param reader throws {@link IllegalArgumentException} if a response is no answer
   */
  public <R> List<R> exchange(ModifiableSolrParams params, Function<NamedList<?>, R> reader) {
    return read(roundTrips.timeSupplier(() -> send(params)), reader);
  }

  private <R> List<R> read(List<ShardResponse> responses, Function<NamedList<?>, R> reader) {
    List<R> replies = new ArrayList<>();
    for (ShardResponse response : responses) {
      if (response.getException() != null) {
        lose(response, response.getException());
        continue;
      }
      NamedList<?> body = response.getSolrResponse().getResponse();
      try {
        replies.add(reader.apply(body));
      } catch (IllegalArgumentException e) {
        lose(response, e);
      }
    }
    return replies;
  }

  private static <A> A sum(
      Question<A> question,
      List<ShardProtocol.Reply> replies,
      Function<ShardProtocol.Reply, JsonNode> answer) {
    try {
      return question.sum(replies.stream().map(answer).toList());
    } catch (IllegalArgumentException e) {
      throw unavailable(e);
    }
  }

  private List<ShardResponse> send(ModifiableSolrParams params) {
    ShardRequest all = new ShardRequest();
    all.purpose = ShardRequest.PURPOSE_PRIVATE;
    all.params = params;
    all.shards = reachable.toArray(String[]::new);
    all.actualShards = all.shards;
    all.responses = new ArrayList<>();
    ShardHandler handler = request.getCoreContainer().getShardHandlerFactory().getShardHandler();
    try {
      for (String shard : all.shards) {
        handler.submit(all, shard, new ModifiableSolrParams(all.params));
      }
      // Either call waits for every shard, and leaves the responses in the request.
      if (isTolerant()) {
        handler.takeCompletedIncludingErrors();
        return all.responses;
      }
      ShardResponse last = handler.takeCompletedOrError();
      return last != null && last.getException() != null ? List.of(last) : all.responses;
    } finally {
      // After an error or an interrupt, nobody waits for the rest.
      handler.cancelAll();
    }
  }

  private boolean isTolerant() {
    SolrParams params = request.getParams();
    return !params
            .get(ShardParams.SHARDS_TOLERANT, "")
            .strip()
            .equals(ShardParams.REQUIRE_ZK_CONNECTED)
        && params.getBool(ShardParams.SHARDS_TOLERANT, false);
  }

  private void lose(ShardResponse response, Throwable cause) {
    if (isTolerant()) {
      reachable.remove(response.getShard());
    } else if (cause instanceof SolrException refusal
        && refusal.code() < SolrException.ErrorCode.NOT_FOUND.code) {
      throw refusal;
    } else {
      throw unavailable(cause);
    }
  }

  private static SolrException unavailable(Throwable cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVICE_UNAVAILABLE,
        "a shard gave no statistics to translate by: " + cause.getMessage(),
        cause);
  }
}
