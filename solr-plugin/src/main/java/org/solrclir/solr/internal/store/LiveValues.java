package org.solrclir.solr.internal.store;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;

/**
 * One user's access to the stored values of a collection. A node has one copy of each value, shared
 * by its users and kept through a reload, so all of them see a write at once. The copy and its
 * watch go when the last user closes.
 */
public final class LiveValues implements Closeable {
  private static final String FOLDER = "clir";
  private static final Map<Place, Shared> OPEN = new HashMap<>();

  private record Place(CoreContainer node, String folder, String name) {}

  private record Shared(LiveValue<?> value, Set<LiveValues> users) {}

  private final CoreContainer node;
  private final String folder;
  private final Set<Place> used = new HashSet<>();

  private LiveValues(CoreContainer node, String folder) {
    this.node = node;
    this.folder = folder;
  }

  /** The values of a core's own collection. They close with the core. */
  public static LiveValues of(SolrCore core) {
    CloudDescriptor cloud = core.getCoreDescriptor().getCloudDescriptor();
    LiveValues values =
        cloud == null
            ? new LiveValues(core.getCoreContainer(), Path.of(core.getDataDir(), FOLDER).toString())
            : of(core.getCoreContainer(), cloud.getCollectionName());
    core.addCloseHook(
        new CloseHook() {
          @Override
          public void postClose(SolrCore closed) {
            values.close();
          }
        });
    return values;
  }

  /** The values of any collection of a cluster. The caller closes them. */
  public static LiveValues of(CoreContainer node, String collection) {
    return new LiveValues(node, "/collections/" + collection + "/" + FOLDER);
  }

  /**
   * The value that has this name. Keep it rather than ask for each request.
   *
   * @param name a file name, always used with the same format
   */
  @SuppressWarnings("unchecked")
  public <T> LiveValue<T> open(String name, LiveValue.Format<T> format) {
    Place place = new Place(node, folder, name);
    synchronized (OPEN) {
      Shared shared =
          OPEN.computeIfAbsent(
              place,
              absent -> new Shared(LiveValue.following(store(name), format), new HashSet<>()));
      shared.users().add(this);
      used.add(place);
      return (LiveValue<T>) shared.value();
    }
  }

  private StoredValue store(String name) {
    return node.isZooKeeperAware()
        ? new ZooKeeperValue(node.getZkController().getZkClient(), folder, name)
        : new FileValue(Path.of(folder, name));
  }

  @Override
  public void close() {
    synchronized (OPEN) {
      for (Place place : used) {
        Set<LiveValues> users = OPEN.get(place).users();
        users.remove(this);
        if (users.isEmpty()) {
          OPEN.remove(place).value().close();
        }
      }
      used.clear();
    }
  }
}
