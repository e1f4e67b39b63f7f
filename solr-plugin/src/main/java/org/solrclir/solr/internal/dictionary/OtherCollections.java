package org.solrclir.solr.internal.dictionary;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.DocCollectionWatcher;
import org.apache.solr.common.cloud.ZkStateReader;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.solrclir.solr.internal.store.LiveValues;

/**
 * The dictionaries of other collections that were searched through a core. Each is followed from
 * its first search until its collection is deleted or the core closes.
 */
final class OtherCollections implements CloseHook {
  private final CoreContainer node;
  private final Consumer<CollectionDictionary> onDropped;
  private final Map<String, Followed> followed = new ConcurrentHashMap<>();

  OtherCollections(CoreContainer node, Consumer<CollectionDictionary> onDropped) {
    this.node = node;
    this.onDropped = onDropped;
  }

  /** A collection's dictionary; none if there is no such collection. */
  Optional<CollectionDictionary> named(String collection) {
    Followed known = followed.get(collection);
    if (known == null && cluster().getClusterState().getCollectionRef(collection) != null) {
      known = follow(collection);
    }
    return Optional.ofNullable(known).map(found -> found.dictionary);
  }

  private Followed follow(String collection) {
    Followed fresh = new Followed(collection);
    Followed earlier = followed.putIfAbsent(collection, fresh);
    if (earlier != null) {
      fresh.values.close();
      return earlier;
    }
    cluster().registerDocCollectionWatcher(collection, fresh);
    return fresh;
  }

  List<CollectionDictionary> all() {
    return followed.values().stream().map(found -> found.dictionary).toList();
  }

  @Override
  public void postClose(SolrCore core) {
    followed.forEach(
        (collection, found) -> {
          found.drop();
          cluster().removeDocCollectionWatcher(collection, found);
        });
  }

  private ZkStateReader cluster() {
    return node.getZkController().getZkStateReader();
  }

  private final class Followed implements DocCollectionWatcher {
    private final LiveValues values;
    private final CollectionDictionary dictionary;

    Followed(String collection) {
      values = LiveValues.of(node, collection);
      dictionary = new CollectionDictionary(collection, values);
    }

    void drop() {
      followed.remove(dictionary.name(), this);
      values.close();
      onDropped.accept(dictionary);
    }

    /** Returns true, which ends this watch, when the collection is gone. */
    @Override
    public boolean onStateChanged(DocCollection state) {
      if (state == null) {
        drop();
      }
      return state == null;
    }
  }
}
