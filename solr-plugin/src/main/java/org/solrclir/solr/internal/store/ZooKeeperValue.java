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
 * its revision, would not do: it starts again when a collection is deleted and made anew.
 *
 * <p>A part's name starts with the revision that it was written for. Once that revision exists, any
 * part for it or an earlier one that the manifest does not name can never be used, and is deleted.
 */
final class ZooKeeperValue implements StoredValue {
  private static final Logger log = LoggerFactory.getLogger(ZooKeeperValue.class);
  private static final String MAGIC = "clir-value ";
  private static final String FORMAT = MAGIC + 1;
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

  private record Manifest(long version, int revision, List<String> parts) {}

  @Override
  public long version() throws IOException {
    return call(
        () -> {
          // Our server may lag behind the ensemble. It answers in order, so we need not wait here.
          client.getZooKeeper().sync(path, (code, synced, context) -> {}, null);
          Stat stat = client.exists(path, null, true);
          return stat == null ? UNWRITTEN : stat.getMzxid();
        });
  }

  @Override
  public Snapshot read() throws IOException {
    return call(
        () -> {
          while (true) {
            Manifest manifest = manifest();
            try {
              return join(manifest);
            } catch (KeeperException.NoNodeException e) {
              // A writer has deleted the parts, unless they are still the latest.
              if (manifest().version() == manifest.version()) {
                throw new IOException(path + " is damaged", e);
              }
            }
          }
        });
  }

  private Manifest manifest() throws KeeperException, InterruptedException, IOException {
    Stat stat = new Stat();
    List<String> lines;
    try {
      byte[] data = client.getData(path, null, stat, true);
      lines = data == null ? List.of() : new String(data, UTF_8).lines().toList();
    } catch (KeeperException.NoNodeException e) {
      return new Manifest(UNWRITTEN, 0, List.of());
    }
    if (lines.isEmpty() || !lines.get(0).startsWith(MAGIC)) {
      throw new IOException(path + " is damaged");
    }
    if (!lines.get(0).equals(FORMAT)) {
      throw new IOException(path + " needs a newer Solr CLIR");
    }
    return new Manifest(stat.getMzxid(), stat.getVersion(), lines.subList(1, lines.size()));
  }

  private Snapshot join(Manifest manifest)
      throws KeeperException, InterruptedException, IOException {
    if (manifest.parts().isEmpty()) {
      return new Snapshot(manifest.version(), new byte[0]);
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (String part : manifest.parts()) {
      byte[] data = client.getData(path + "/" + part, null, null, true);
      if (data == null || data.length == 0) {
        throw new IOException(path + " is damaged");
      }
      joined.write(data, 1, data.length - 1);
    }
    return new Snapshot(
        manifest.version(),
        Compression.expand(new ByteArrayInputStream(joined.toByteArray()), path));
  }

  @Override
  public OptionalLong compareAndSet(long expected, byte[] bytes) throws IOException {
    byte[] compressed = Compression.compress(bytes);
    OptionalLong swapped = call(() -> swap(expected, compressed));
    try {
      call(this::sweep);
    } catch (IOException e) {
      log.warn("Unused parts stay under {} until the next write", path, e);
    }
    return swapped;
  }

  private OptionalLong swap(long expected, byte[] compressed)
      throws KeeperException, InterruptedException, IOException {
    Manifest old = manifest();
    if (old.version() != expected) {
      return OptionalLong.empty();
    }
    if (expected == UNWRITTEN) {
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
    for (String part : client.getChildren(path, null, true)) {
      if (part.matches("\\d{1,18}_.*")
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
