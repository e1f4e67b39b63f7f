package org.solrclir.solr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.common.cloud.ZkStateReader;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.NodeRoles;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.solr.security.Sha256AuthenticationProvider;

/** A real SolrCloud cluster, with its own ZooKeeper, on the project's configset. */
final class TestCluster implements Closeable {
  /** The configset that every cluster has. */
  static final String CONFIGSET = "english";

  /** Has the role {@code admin} in a {@linkplain #secured secured} cluster. */
  static final String ADMIN = "admin";

  /** Has the role {@code reader} there, which may only search, and not {@link #PRIVATE}. */
  static final String READER = "reader";

  /** The name of a collection that only the administrator may search there. */
  static final String PRIVATE = "private";

  private static final String PASSWORD = "only-for-tests";

  private static final String SECURITY =
      """
      {"authentication": {"class": "solr.BasicAuthPlugin", "blockUnknown": true,
                          "credentials": {"admin": "%1$s", "reader": "%1$s"}},
       "authorization": {"class": "solr.RuleBasedAuthorizationPlugin",
                         "user-role": {"admin": ["admin", "reader"], "reader": ["reader"]},
                         "permissions": [{"collection": "private", "path": "/select", "role": "admin"},
                                         {"name": "read", "role": "reader"},
                                         {"name": "config-edit", "role": "admin"},
                                         {"name": "all", "role": "admin"}]}}
      """;

  final MiniSolrCloudCluster solr;

  private final Path home;
  private final boolean secured;
  private final List<JettySolrRunner> nodes;
  private final Map<List<String>, SolrClient> clients = new HashMap<>();

  /** An open cluster. */
  TestCluster(Path home, int size) throws Exception {
    this(home, size, null);
  }

  /** A cluster with this {@code security.json}, or none if it is null. */
  TestCluster(Path home, int size, String security) throws Exception {
    System.setProperty("solr.allowPaths", home.toString());
    System.setProperty("zookeeper.forceSync", "no");
    System.setProperty("metricsEnabled", "true");
    this.home = home;
    secured = security != null;
    MiniSolrCloudCluster.Builder builder =
        new MiniSolrCloudCluster.Builder(size, home.resolve("cluster"))
            .formatZkServer(true)
            .withDistributedClusterStateUpdates(false, false);
    solr = (secured ? builder.withSecurityJson(security) : builder).build();
    nodes = new ArrayList<>(solr.getJettySolrRunners());
    addConfigset(CONFIGSET, UnaryOperator.identity());
  }

  /** A cluster with basic authentication, for {@link #ADMIN} and {@link #READER}. */
  static TestCluster secured(Path home, int size) throws Exception {
    return new TestCluster(
        home,
        size,
        SECURITY.replace("%1$s", Sha256AuthenticationProvider.getSaltedHashedValue(PASSWORD)));
  }

  /** Uploads the project's configset under a name, with a change to its solrconfig.xml. */
  void addConfigset(String name, UnaryOperator<String> change) throws Exception {
    solr.uploadConfigSet(TestCore.writeConfigset(home.resolve(name), change), name);
  }

  void createCollection(String name, int shards, int replicas) throws Exception {
    create(CollectionAdminRequest.createCollection(name, CONFIGSET, shards, replicas));
  }

  /** Creates a collection and waits for all its replicas. */
  void create(CollectionAdminRequest.Create request) throws Exception {
    admin(request);
    awaitActive(request.getCollectionName());
  }

  /** Sends a request that is for no collection, as the administrator. */
  NamedList<Object> admin(SolrRequest<?> request) throws IOException, SolrServerException {
    int running = nodes.indexOf(nodes.stream().filter(JettySolrRunner::isRunning).toList().get(0));
    return client(running, null).request(request);
  }

  /** A client of one node, as the administrator. The cluster closes it. */
  SolrClient client(int node, String collection) {
    return client(node, collection, secured ? ADMIN : null);
  }

  /** A client of one node, as a user, or as nobody if that is null. The cluster closes it. */
  synchronized SolrClient client(int node, String collection, String user) {
    String url = nodes.get(node).getBaseUrl() + (collection == null ? "" : "/" + collection);
    return clients.computeIfAbsent(
        List.of(url, String.valueOf(user)),
        key -> {
          Http2SolrClient.Builder builder = new Http2SolrClient.Builder(url).useHttp1_1(true);
          return (user == null ? builder : builder.withBasicAuthCredentials(user, PASSWORD))
              .build();
        });
  }

  /** A node, by a number that it keeps when it is stopped and started. */
  JettySolrRunner node(int node) {
    return nodes.get(node);
  }

  /** Starts one more node, with the coordinator role and no data, and returns its number. */
  int addCoordinator() throws Exception {
    System.setProperty(NodeRoles.NODE_ROLES_PROP, "data:off,coordinator:on");
    try {
      nodes.add(solr.startJettySolrRunner());
    } finally {
      System.clearProperty(NodeRoles.NODE_ROLES_PROP);
    }
    return nodes.size() - 1;
  }

  void stop(int node) throws Exception {
    solr.waitForJettyToStop(solr.stopJettySolrRunner(nodes.get(node)));
  }

  /** Starts a stopped node on its old port. Its replicas may still be recovering. */
  void start(int node) throws Exception {
    solr.waitForNode(solr.startJettySolrRunner(nodes.get(node), true), 60);
  }

  /** Waits until every replica of a collection is active, and every running node knows it. */
  void awaitActive(String collection) throws Exception {
    awaitActive(solr.getZkStateReader(), collection);
    for (JettySolrRunner node : nodes) {
      if (node.isRunning()) {
        awaitActive(node.getCoreContainer().getZkController().getZkStateReader(), collection);
      }
    }
  }

  private static void awaitActive(ZkStateReader view, String collection) throws Exception {
    view.waitForState(
        collection,
        2,
        TimeUnit.MINUTES,
        (live, state) ->
            state != null
                && state.getSlices().stream()
                    .flatMap(shard -> shard.getReplicas().stream())
                    .allMatch(r -> r.isActive(live)));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(clients.values());
    try {
      solr.shutdown();
    } catch (Exception e) {
      throw new IOException("cannot stop the cluster", e);
    }
  }
}
