package org.solrclir.cli.internal.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.cloud.ZkController;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.util.TimeSource;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.util.TimeOut;

/** Makes the demo's Solr a SolrCloud of one node, with ZooKeeper inside it. */
final class DemoCloud {
  private static final String ZOO_CFG =
      """
      # Written anew at each start.
      tickTime=2000
      admin.enableServer=false
      autopurge.purgeInterval=1
      clientPort=""";

  private DemoCloud() {}

  /** Sets up the Solr that is about to start on a port. Only system properties can tell it. */
  static void configure(SolrHome home, int port) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      Files.writeString(home.path().resolve("zoo.cfg"), ZOO_CFG + free.getLocalPort() + "\n");
    }
    System.setProperty("zkRun", "");
    System.setProperty("hostPort", Integer.toString(port));
  }

  /** Creates the collection unless it exists, and waits for all its shards. */
  static void open(CoreContainer solr, SolrHome home) throws Exception {
    ZkController cloud = solr.getZkController();
    if (!cloud.getClusterState().hasCollection(SolrHome.COLLECTION)) {
      cloud.getZkClient().upConfig(home.configset(), SolrHome.COLLECTION);
      try (SolrClient admin =
          new Http2SolrClient.Builder(cloud.getBaseUrl()).useHttp1_1(true).build()) {
        CollectionAdminRequest.createCollection(
                SolrHome.COLLECTION, SolrHome.COLLECTION, home.shards(), 1)
            .process(admin);
      }
    }
    awaitCores(solr);
    cloud
        .getZkStateReader()
        .waitForState(
            SolrHome.COLLECTION,
            10,
            TimeUnit.MINUTES,
            (live, state) -> state != null && isLedBy(cloud.getNodeName(), state));
  }

  /**
   * Waits until this run's cores have loaded and joined the cluster. After a crash, ZooKeeper still
   * shows the last run's as active, and on the same port they have the same node name.
   */
  private static void awaitCores(CoreContainer solr) throws InterruptedException, TimeoutException {
    solr.waitForLoadingCoresToFinish(TimeUnit.MINUTES.toMillis(10));
    new TimeOut(10, TimeUnit.MINUTES, TimeSource.NANO_TIME)
        .waitFor(
            "the collection's cores did not start",
            () ->
                !solr.getCoreInitFailures().isEmpty()
                    || solr.getCoreDescriptors().stream()
                        .allMatch(core -> core.getCloudDescriptor().hasRegistered()));
    if (!solr.getCoreInitFailures().isEmpty()) {
      CoreContainer.CoreLoadFailure failure = solr.getCoreInitFailures().values().iterator().next();
      throw new IllegalStateException(
          failure.cd.getName() + " cannot be loaded: " + failure.exception.getMessage(),
          failure.exception);
    }
  }

  /** After a crash, the state may still show the last run's node as active. */
  private static boolean isLedBy(String node, DocCollection state) {
    for (Slice shard : state.getSlices()) {
      Replica leader = shard.getLeader();
      if (leader == null || !leader.isActive(Set.of(node))) {
        return false;
      }
    }
    return true;
  }
}
