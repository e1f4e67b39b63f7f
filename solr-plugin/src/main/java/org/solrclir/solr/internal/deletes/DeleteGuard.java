package org.solrclir.solr.internal.deletes;

import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.update.processor.DistributedUpdateProcessor.DistribPhase;
import org.apache.solr.update.processor.DistributingUpdateProcessorFactory;
import org.solrclir.solr.internal.request.RequestScope;

/** Refuses a delete by query that each replica would translate for itself. */
public final class DeleteGuard {
  private DeleteGuard() {}

  /**
   * Checks a request in which a query is about to be translated. Every leader comes to the same
   * answer, before it has deleted anything or told its replicas.
   */
  public static void check(SolrQueryRequest request) {
    if (RequestScope.isUpdate(request) && isNew(request) && isReplicated(request)) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "replicas could translate this delete differently, so nothing was deleted: register"
              + " org.solrclir.solr.DeleteUpdateProcessorFactory in the update chain, before"
              + " DistributedUpdateProcessorFactory (in a package it is processor=clir-deletes)");
    }
  }

  /** Whether no leader has applied an update yet. Replay and peer sync count as from a leader. */
  static boolean isNew(SolrQueryRequest request) {
    return DistribPhase.parseParam(
            request.getParams().get(DistributingUpdateProcessorFactory.DISTRIB_UPDATE_PARAM))
        != DistribPhase.FROMLEADER;
  }

  /** A PULL replica does not count, since it only copies its leader's index. */
  private static boolean isReplicated(SolrQueryRequest request) {
    return request.getCoreContainer().isZooKeeperAware()
        && request
            .getCoreContainer()
            .getZkController()
            .getClusterState()
            .getCollection(request.getCore().getCoreDescriptor().getCollectionName())
            .getSlices()
            .stream()
            .anyMatch(shard -> shard.getReplicas(r -> r.getType() != Replica.Type.PULL).size() > 1);
  }
}
