package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;

/** Answers {@code format=backup} and {@code action=restore}, which move whole layers. */
record BackupRoute(Map<Origin, LiveLayer> layers) {
  /** Answers with a backup of the layers that the request names, or else of all. */
  void backUp(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    List<Origin> named = named(request);
    Map<Origin, StoredLayer> stored = new LinkedHashMap<>();
    // Approving a row writes the user's layer first. Reading that one last cannot miss the row.
    for (int i = LexiconRoute.LAYERS.size() - 1; i >= 0; i--) {
      Origin origin = LexiconRoute.LAYERS.get(i);
      if (named.isEmpty() || named.contains(origin)) {
        stored.put(origin, layers.get(origin).stored());
      }
    }
    Backup.of(stored).members().forEach(response::add);
  }

  private static List<Origin> named(SolrQueryRequest request) {
    String[] names = request.getParams().getParams(LexiconRoute.LAYER);
    return Stream.of(Objects.requireNonNullElse(names, new String[0]))
        .flatMap(list -> Stream.of(list.split(",")))
        .map(Backup::layerNamed)
        .toList();
  }

  /** Makes each layer what the uploaded backup holds, once all of them have been checked. */
  void restore(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    boolean replace = request.getParams().getBool("replace", false);
    Map<Origin, StoredLayer> copies = new LinkedHashMap<>();
    Backup backup = uploaded(request);
    for (Origin origin : backup.layers().keySet()) {
      StoredLayer current = replace ? new LayerFormat(origin).empty() : layers.get(origin).stored();
      copies.put(origin, backup.unpack(origin, current, Upload.BODY));
      refuseLoss(origin, current, copies.get(origin));
    }
    List<Map<String, Object>> written = new ArrayList<>();
    for (Origin origin : backup.layers().keySet()) {
      written.add(write(layers.get(origin), copies.remove(origin), replace));
    }
    response.add("layers", written);
  }

  @SuppressWarnings("deprecation") // Solr 9 hands a body over only as a ContentStream.
  private static Backup uploaded(SolrQueryRequest request) throws IOException {
    List<ContentStream> files = new ArrayList<>();
    Objects.requireNonNullElse(request.getContentStreams(), List.<ContentStream>of())
        .forEach(files::add);
    if (files.size() != 1) {
      throw new IllegalArgumentException("action=restore takes one backup; " + FormBody.ADVICE);
    }
    // The stream is the servlet container's to close.
    Backup backup =
        Backup.read(new WholeFile(files.get(0).getStream(), Upload.BODY, Backup.MAX_MEGABYTES));
    List<Origin> named = named(request);
    return named.isEmpty() ? backup : backup.only(named, Upload.BODY);
  }

  private static Map<String, Object> write(LiveLayer layer, StoredLayer copy, boolean replace) {
    boolean[] changed = new boolean[1];
    UnaryOperator<StoredLayer> edit =
        current -> {
          if (!replace) {
            // Someone may have added a row since the first check.
            refuseLoss(layer.origin(), current, copy);
          }
          StoredLayer restored = current.withContentOf(copy);
          changed[0] = restored != current;
          return restored;
        };
    LiveLayer.Change change = layer.update(edit);
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", layer.origin().code());
    entry.put("sizeBefore", change.before().rows().size());
    entry.put("size", change.after().rows().size());
    entry.put("changed", changed[0]);
    return entry;
  }

  private static void refuseLoss(Origin origin, StoredLayer current, StoredLayer copy) {
    if (current.layer().rows().isEmpty()) {
      return;
    }
    Set<LexiconRow> kept = new HashSet<>(copy.layer().rows());
    List<LexiconRow> lost =
        current.layer().rows().stream().filter(row -> !kept.contains(row)).toList();
    if (!lost.isEmpty()) {
      throw new SolrException(
          SolrException.ErrorCode.CONFLICT,
          "the "
              + origin.code()
              + " layer would lose or change "
              + lost.size()
              + " of its rows, such as '"
              + lost.get(0).chinese()
              + "' and '"
              + lost.get(0).english()
              + "'; to allow that, give --replace, or replace=true on the route");
    }
  }
}
