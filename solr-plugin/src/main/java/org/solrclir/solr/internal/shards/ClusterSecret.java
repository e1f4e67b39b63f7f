package org.solrclir.solr.internal.shards;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.core.CoreContainer;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;

/**
 * Lets a shard tell another node from a client that poses as one, which Solr by itself cannot. The
 * key is made when it is first needed, and kept in ZooKeeper.
 */
final class ClusterSecret {
  /** The system property that gives the key instead, for shards that have no ZooKeeper. */
  static final String PROPERTY = "clir.secret";

  /** Solr's ACL providers keep what is under {@code /security} from their read-only user. */
  private static final String PATH = "/security/clir-secret";

  private static final String ALGORITHM = "HmacSHA256";
  private static final int KEY_BYTES = 33;

  private byte[] key;

  /** The signature of a message; empty if the nodes share no key. */
  String sign(CoreContainer node, String message) {
    try {
      byte[] shared = key(node);
      if (shared.length == 0) {
        return "";
      }
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(shared, ALGORITHM));
      return HexFormat.of().formatHex(mac.doFinal(bytes(message)));
    } catch (GeneralSecurityException | KeeperException | InterruptedException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new SolrException(
          SolrException.ErrorCode.SERVICE_UNAVAILABLE, "cannot use the key at " + PATH, e);
    }
  }

  boolean hasSigned(CoreContainer node, String message, String signature) {
    return !signature.isEmpty()
        && MessageDigest.isEqual(bytes(sign(node, message)), bytes(signature));
  }

  private synchronized byte[] key(CoreContainer node) throws KeeperException, InterruptedException {
    if (key == null) {
      String given = System.getProperty(PROPERTY, "");
      key =
          given.isEmpty() && node.isZooKeeperAware()
              ? agree(node.getZkController().getZkClient())
              : bytes(given);
    }
    return key;
  }

  private static byte[] agree(SolrZkClient zooKeeper) throws KeeperException, InterruptedException {
    byte[] fresh = new byte[KEY_BYTES];
    new SecureRandom().nextBytes(fresh);
    // Release 0.1.0 cannot read a key that starts as zlib's data does.
    fresh[0] = 0;
    try {
      zooKeeper.makePath(PATH, fresh, CreateMode.PERSISTENT, null, true, true);
      return fresh;
    } catch (KeeperException.NodeExistsException e) {
      // Another node's key, or our own if the answer to a first try was lost.
      // Solr's own client would try to decompress one that starts with zlib's magic number.
      return zooKeeper.getZooKeeper().getData(PATH, false, null);
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
