package org.solrclir.solr.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.solr.common.AlreadyClosedException;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.data.Stat;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A value in ZooKeeper, whose nodes hold at most 1 MB. It is compressed and split into parts, which
 * are children of a manifest that names them. A writer adds its parts and then swaps the manifest,
 * so readers see all of a change or none.
 *
 * <p>The value's version is the transaction that wrote the manifest. The node's own version, here
 * its revision, would not do: it starts again when a collection is deleted and made anew. If a part
 * was changed or deleted from outside since, the version is the transaction that did so.
 *
 * <p>A part's name starts with the revision that it was written for. Once that revision exists, any
 * part for it or an earlier one that the manifest does not name can never be used, and is deleted.
 */
final class ZooKeeperValue implements StoredValue {
  private static final Logger log = LoggerFactory.getLogger(ZooKeeperValue.class);
  private static final String FORMAT = "clir-value 1";
  private static final Pattern ANY_FORMAT = Pattern.compile("clir-value [1-9].*");
  private static final Pattern PART = Pattern.compile("\\d{1,18}_[\\w-]*");
  private static final int PART_BYTES = 512 * 1024;

  /** Starts each part, since Solr's client expands any node whose first bytes look like zlib's. */
  private static final byte PART_MARK = 'P';

  private final SolrZkClient client;
  private final String folder;
  private final String path;
  private final ZooKeeperWatch watch;

  /** The value {@code name} in {@code folder}, whose parent must exist. */
  ZooKeeperValue(SolrZkClient client, String folder, String name) {
    this.client = client;
    this.folder = folder;
    this.path = folder + "/" + name;
    this.watch = new ZooKeeperWatch(client, path);
  }

  /** The manifest as it is stored, which may be damaged. An absent one has a blank stat. */
  private record Manifest(Stat stat, List<String> lines) {
    int revision() {
      return stat.getVersion();
    }

    List<String> parts() {
      return lines.stream().skip(1).filter(PART.asMatchPredicate()).toList();
    }
  }

  @Override
  public long version() throws IOException {
    return call(
        () -> {
          // Our server may lag behind the ensemble. It answers in order, so we need not wait here.
          client.getZooKeeper().sync(path, (code, synced, context) -> {}, null);
          return version(manifest());
        });
  }

  private long version(Manifest manifest) throws KeeperException, InterruptedException {
    long version = manifest.stat().getMzxid();
    for (String part : manifest.parts()) {
      Stat stat = client.exists(path + "/" + part, null, true);
      version = Math.max(version, stat == null ? manifest.stat().getPzxid() : stat.getMzxid());
    }
    return version;
  }

  @Override
  public Snapshot read() throws IOException {
    return call(
        () -> {
          while (true) {
            Manifest manifest = manifest();
            check(manifest);
            try {
              return new Snapshot(version(manifest), join(manifest.parts()));
            } catch (KeeperException.NoNodeException e) {
              // A writer has deleted the parts, unless they are still the latest.
              if (manifest().stat().getMzxid() == manifest.stat().getMzxid()) {
                throw UnreadableException.damaged(path);
              }
            }
          }
        });
  }

  private Manifest manifest() throws KeeperException, InterruptedException {
    Stat stat = new Stat();
    try {
      byte[] data = client.getData(path, null, stat, true);
      return new Manifest(
          stat, data == null ? List.of() : new String(data, UTF_8).lines().toList());
    } catch (KeeperException.NoNodeException e) {
      return new Manifest(new Stat(), List.of(FORMAT));
    }
  }

  private void check(Manifest manifest) throws UnreadableException {
    String format = manifest.lines().stream().findFirst().orElse("");
    if (!format.equals(FORMAT)) {
      throw ANY_FORMAT.matcher(format).matches()
          ? UnreadableException.newer(path)
          : UnreadableException.damaged(path);
    }
    // Only the manifest that precedes the first write has no parts.
    if (manifest.parts().isEmpty() && (manifest.revision() > 0 || manifest.lines().size() > 1)) {
      throw UnreadableException.damaged(path);
    }
  }

  private byte[] join(List<String> parts)
      throws KeeperException, InterruptedException, IOException {
    if (parts.isEmpty()) {
      return new byte[0];
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String part : parts) {
      byte[] data = client.getData(path + "/" + part, null, null, true);
      if (data == null || data.length == 0) {
        throw UnreadableException.damaged(path);
      }
      joined.write(data, 1, data.length - 1);
    }
    return Compression.expand(new ByteArrayInputStream(joined.toByteArray()), path);
  }

  @Override
  public OptionalLong compareAndSet(long expected, byte[] bytes) throws IOException {
    byte[] compressed = Compression.compress(bytes);
    Manifest old = call(this::manifest);
    if (call(() -> version(old)) != expected) {
      return OptionalLong.empty();
    }
    OptionalLong swapped = call(() -> swap(old, compressed));
    try {
      call(this::sweep);
    } catch (IOException e) {
      log.warn("Unused parts stay under {} until the next write", path, e);
    }
    return swapped;
  }

  private OptionalLong swap(Manifest old, byte[] compressed)
      throws KeeperException, InterruptedException {
    if (old.stat().getMzxid() == UNWRITTEN) {
      // Never the folder's parent: a late write must not bring a deleted collection back.
      create(folder, new byte[0]);
      create(path, FORMAT.getBytes(UTF_8));
    }
    StringBuilder manifest = new StringBuilder(FORMAT);
    String prefix = (old.revision() + 1) + "_" + UUID.randomUUID() + "_";
    for (int from = 0; from < compressed.length; from += PART_BYTES) {
      String part = prefix + from / PART_BYTES;
      int length = Math.min(compressed.length - from, PART_BYTES);
      create(
          path + "/" + part,
          ByteBuffer.allocate(1 + length).put(PART_MARK).put(compressed, from, length).array());
      manifest.append('\n').append(part);
    }
    try {
      // No retry: after a lost answer, our own write would look like another's and be repeated.
      Stat written =
          client.setData(path, manifest.toString().getBytes(UTF_8), old.revision(), false);
      return OptionalLong.of(written.getMzxid());
    } catch (KeeperException.BadVersionException e) {
      return OptionalLong.empty();
    }
  }

  private void create(String node, byte[] data) throws KeeperException, InterruptedException {
    try {
      client.create(node, data, CreateMode.PERSISTENT, true);
    } catch (KeeperException.NodeExistsException e) {
      log.debug("{} was made by another writer, or by an earlier try", node);
    }
  }

  private Void sweep() throws KeeperException, InterruptedException, IOException {
    Manifest manifest = manifest();
    check(manifest);
    for (String part : client.getChildren(path, null, true)) {
      if (PART.matcher(part).matches()
          && Long.parseLong(part.substring(0, part.indexOf('_'))) <= manifest.revision()
          && !manifest.parts().contains(part)) {
        try {
          client.delete(path + "/" + part, -1, true);
        } catch (KeeperException.NoNodeException e) {
          log.debug("{} was swept by another writer", part);
        }
      }
    }
    return null;
  }

  @Override
  public String keepCopy() throws IOException {
    return call(
        () -> {
          // Nodes that repair the same damage at once make the same copy.
          Stat stat = new Stat();
          byte[] manifest = client.getData(path, null, stat, true);
          String kept = path + ".damaged-" + stat.getMzxid();
          create(kept, manifest);
          for (String part : client.getChildren(path, null, true)) {
            try {
              create(kept + "/" + part, client.getData(path + "/" + part, null, null, true));
            } catch (KeeperException.NoNodeException e) {
              log.debug("{} was copied and swept by another writer", part);
            }
          }
          return kept;
        });
  }

  @Override
  public String toString() {
    return path;
  }

  @Override
  public void watch(Listener listener) {
    watch.start(listener);
  }

  @Override
  public void awaitListener(Duration limit) {
    watch.awaitListener(limit);
  }

  @Override
  public void close() {
    watch.close();
  }

  @FunctionalInterface
  private interface Call<T> {
    T run() throws KeeperException, InterruptedException, IOException;
  }

  private <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (KeeperException e) {
      throw new IOException("ZooKeeper: " + e.getMessage(), e);
    } catch (AlreadyClosedException e) {
      throw new IOException("the node is shutting down", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted at " + path);
    }
  }
}
