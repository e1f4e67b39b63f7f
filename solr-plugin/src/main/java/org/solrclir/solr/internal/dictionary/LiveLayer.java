package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.SolrCore;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.store.LiveValue;
import org.solrclir.solr.internal.store.LiveValues;
import org.solrclir.solr.internal.store.UnreadableException;

/** One layer of a collection's dictionary. Each change is atomic, and durable when it returns. */
final class LiveLayer {
  /** The most rows that a layer holds. */
  private static final int MAX_ROWS = 500_000;

  private final Origin origin;
  private final LiveValue<StoredLayer> value;

  /** The layer before and after a change. */
  record Change(Layer before, Layer after) {
    List<LexiconRow> added() {
      return difference(after, before);
    }

    List<LexiconRow> removed() {
      return difference(before, after);
    }

    private static List<LexiconRow> difference(Layer layer, Layer other) {
      Set<LexiconRow> shared = new HashSet<>(other.rows());
      return layer.rows().stream().filter(row -> !shared.contains(row)).toList();
    }
  }

  /**
   * Opens a layer of the core's collection.
   *
   * @param origin {@link Origin#USER}, {@link Origin#ADAPTED} or {@link Origin#MINED}
   */
  LiveLayer(SolrCore core, Origin origin) {
    this(LiveValues.of(core), origin);
  }

  LiveLayer(LiveValues collection, Origin origin) {
    this.origin = origin;
    this.value = collection.open("lexicon-" + origin.code(), new LayerFormat(origin));
  }

  Origin origin() {
    return origin;
  }

  /**
   * This node's copy, which is the same instance until the layer changes. It is empty while the
   * layer is damaged.
   */
  StoredLayer get() {
    return copy().value();
  }

  /** The same, with the reason why the layer cannot be read, if there is one. */
  LiveValue.Copy<StoredLayer> copy() {
    try {
      return value.get();
    } catch (IOException e) {
      throw unavailable(e);
    }
  }

  boolean isUnreadable() {
    return value.isUnreadable();
  }

  /** The layer with every change that any node has acknowledged. */
  Layer latest() {
    return stored().layer();
  }

  StoredLayer stored() {
    try {
      return value.latest();
    } catch (IOException e) {
      throw unavailable(e);
    }
  }

  /** Adds rows, each in place of any row for the same pair and region. */
  Change add(Collection<LexiconRow> rows) {
    return update(stored -> stored.with(stored.layer().plus(rows)).disowning(rows));
  }

  /** See {@link Pins}. */
  Change pin(List<LexiconRow> rows) {
    return change(layer -> Pins.apply(layer, rows));
  }

  /** Removes the rows that {@linkplain Layer#matches match} these. */
  Change remove(Collection<LexiconRow> rows) {
    return change(layer -> layer.minus(rows));
  }

  /** Removes the rows for these pairs and regions. No region matches only a row that has none. */
  Change removeExactly(Collection<LexiconRow> rows) {
    return change(
        layer ->
            layer.without(
                rows.stream()
                    .flatMap(row -> Edit.counterpart(layer, row).stream())
                    .collect(Collectors.toSet())));
  }

  Change edit(Edit edit) {
    return change(edit::apply);
  }

  /** Makes these the only rows, and in the mined layer forgets what documents have shown. */
  Change replace(List<LexiconRow> rows) {
    return overwrite(
        stored ->
            origin == Origin.MINED
                ? stored.nextGeneration(rows)
                : stored.with(stored.layer().holding(rows)));
  }

  private Change change(UnaryOperator<Layer> edit) {
    return update(stored -> stored.with(edit.apply(stored.layer())));
  }

  /** Makes any change to a readable layer. {@code edit} runs again if another node writes first. */
  Change update(UnaryOperator<StoredLayer> edit) {
    return write(edit, false);
  }

  /** The same for a user's change that keeps no old row, which also repairs a damaged layer. */
  Change overwrite(UnaryOperator<StoredLayer> edit) {
    return write(edit, true);
  }

  private Change write(UnaryOperator<StoredLayer> edit, boolean mayRepair) {
    StoredLayer[] after = new StoredLayer[1];
    UnaryOperator<StoredLayer> change = layer -> after[0] = withinLimit(edit.apply(layer));
    try {
      StoredLayer before = mayRepair ? value.getAndOverwrite(change) : value.getAndUpdate(change);
      return new Change(before.layer(), after[0].layer());
    } catch (IOException e) {
      throw unavailable(e);
    }
  }

  void keepUpFor(Duration time) {
    value.keepUpFor(time);
  }

  private static StoredLayer withinLimit(StoredLayer stored) {
    Layer layer = stored.layer();
    if (layer.rows().size() > MAX_ROWS) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "a layer holds at most " + MAX_ROWS + " rows, and would have " + layer.rows().size());
    }
    return stored;
  }

  private SolrException unavailable(IOException cause) {
    String repair =
        cause instanceof UnreadableException fault && fault.isDamaged()
            ? "; to repair it, POST layer="
                + origin.code()
                + " with action=replace and an export, or with action=clear"
            : "";
    return new SolrException(
        SolrException.ErrorCode.SERVICE_UNAVAILABLE,
        "the " + origin.code() + " dictionary is unavailable: " + cause.getMessage() + repair,
        cause);
  }
}
