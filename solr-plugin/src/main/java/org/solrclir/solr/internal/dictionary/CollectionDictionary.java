package org.solrclir.solr.internal.dictionary;

import java.util.stream.Stream;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.store.LiveValue;
import org.solrclir.solr.internal.store.LiveValues;

/** The three stored layers of one collection, for searching. */
final class CollectionDictionary {
  /** The layers at one moment. */
  record State(
      String name,
      LiveValue.Copy<StoredLayer> mined,
      LiveValue.Copy<StoredLayer> adapted,
      LiveValue.Copy<StoredLayer> user) {

    /** A note for each layer that cannot be read. Any reader may see it, so it names no path. */
    Stream<String> notes() {
      return Stream.of(
              note(Origin.USER, user), note(Origin.ADAPTED, adapted), note(Origin.MINED, mined))
          .flatMap(notes -> notes);
    }

    private Stream<String> note(Origin origin, LiveValue.Copy<StoredLayer> layer) {
      String subject = "the " + origin.code() + " dictionary of " + name;
      return layer.fault().stream()
          .map(
              fault ->
                  fault.isDamaged()
                      ? subject + " is damaged, and was left out"
                      : subject + " needs a newer Solr CLIR, so some or all of it was left out");
    }
  }

  private final String name;
  private final LiveLayer mined;
  private final LiveLayer adapted;
  private final LiveLayer user;

  CollectionDictionary(String name, LiveValues values) {
    this.name = name;
    mined = new LiveLayer(values, Origin.MINED);
    adapted = new LiveLayer(values, Origin.ADAPTED);
    user = new LiveLayer(values, Origin.USER);
  }

  String name() {
    return name;
  }

  /** An equal state until a layer changes. */
  State state() {
    return new State(name, mined.copy(), adapted.copy(), user.copy());
  }

  long unreadableLayers() {
    return Stream.of(mined, adapted, user).filter(LiveLayer::isUnreadable).count();
  }
}
