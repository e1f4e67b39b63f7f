package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.model.Codes;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.text.InputException;

/** Lists and changes the layers of a collection's dictionary, as requests ask. */
public final class LexiconRoute {
  private static final String ACTION = "action";
  static final String LAYER = "layer";

  /** The stored layers, from the top. */
  static final List<Origin> LAYERS = List.of(Origin.USER, Origin.ADAPTED, Origin.MINED);

  private enum Action {
    ADD,
    REMOVE,
    EDIT,
    REPLACE,
    PIN,
    BAN,
    APPROVE,
    CLEAR,
    RESTORE
  }

  private final LiveLayer user;
  private final Map<Origin, LiveLayer> layers = new EnumMap<>(Origin.class);

  /** The route of the core's collection. */
  public LexiconRoute(SolrCore core) {
    for (Origin origin : LAYERS) {
      layers.put(origin, new LiveLayer(core, origin));
    }
    user = layers.get(Origin.USER);
  }

  /** Changes a layer for a POST, and lists it otherwise. */
  public void answer(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    try {
      // A string in some versions of Solr, and a constant in others.
      if (isWrite(String.valueOf(request.getContext().get("httpMethod")))) {
        write(request, response);
      } else if (request.getParams().get(ACTION) != null) {
        throw new IllegalArgumentException("an action needs a POST");
      } else if ("backup".equalsIgnoreCase(request.getParams().get("format"))) {
        new BackupRoute(layers).backUp(request, response);
      } else {
        Listing.answer(layer(request, response).latest(), request, response);
      }
    } catch (InputException | IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /** Whether a request with this HTTP method changes the dictionary. */
  public static boolean isWrite(String method) {
    return "POST".equalsIgnoreCase(method);
  }

  /** The layer that a request names, which the answer names too. */
  private LiveLayer layer(SolrQueryRequest request, SolrQueryResponse response) {
    Origin origin = Backup.layerNamed(request.getParams().get(LAYER, "user"));
    response.add(LAYER, origin.code());
    return layers.get(origin);
  }

  private void write(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    if (RequestScope.isShard(request)) {
      // Shards are always asked by POST, so shards.qt would let any search change the dictionary.
      throw new IllegalArgumentException("a search's shard request cannot change the dictionary");
    }
    Action action =
        Codes.find(ACTION, request.getParams().get(ACTION, "add"), Action.values(), Codes::of);
    if (action == Action.RESTORE) {
      new BackupRoute(layers).restore(request, response);
    } else {
      writeRows(action, layer(request, response), request, response);
    }
  }

  private void writeRows(
      Action action, LiveLayer layer, SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    SolrParams params = request.getParams();
    boolean listsChanges = params.getBool("changes", false);
    Upload upload = new Upload(request);
    List<LexiconRow> rows = upload.rows();
    if (action == Action.CLEAR ? upload.hasContent() : rows.isEmpty()) {
      throw new IllegalArgumentException(
          action != Action.CLEAR
              ? upload.whyEmpty()
              : "action=clear takes no rows; to remove only these, use action=remove");
    }
    checkOnly(action, layer, rows);
    Map<Origin, LiveLayer.Change> changes = new EnumMap<>(Origin.class);
    LiveLayer.Change change =
        switch (action) {
          case ADD -> layer.add(rows);
          case REMOVE ->
              params.getBool("exact", false) ? layer.removeExactly(rows) : layer.remove(rows);
          case EDIT -> layer.edit(Edit.of(rows, params.getInt("old", 1)));
          case REPLACE, CLEAR -> layer.replace(rows);
          case RESTORE -> throw new AssertionError("a backup is not read as rows");
          case PIN -> layer.pin(rows);
          case BAN -> layer == user ? user.add(weighing(0, rows)) : judge(layer, rows, 0, changes);
          case APPROVE -> {
            if (layer == user) {
              throw new IllegalArgumentException(
                  "action=approve needs layer=mined or layer=adapted");
            }
            yield judge(layer, rows, 1, changes);
          }
        };
    response.add("read", rows.size());
    response.add("sizeBefore", change.before().rows().size());
    response.add("size", change.after().rows().size());
    response.add("changed", change.after() != change.before());
    if (listsChanges) {
      changes.put(layer.origin(), change);
      response.add("changes", changes.entrySet().stream().map(LexiconRoute::entry).toList());
    }
    upload.report(response);
  }

  private static Map<String, Object> entry(Map.Entry<Origin, LiveLayer.Change> change) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put(LAYER, change.getKey().code());
    entry.put("added", change.getValue().added().stream().map(Listing::entry).toList());
    entry.put("removed", change.getValue().removed().stream().map(Listing::entry).toList());
    return entry;
  }

  private void checkOnly(Action action, LiveLayer layer, List<LexiconRow> rows) {
    boolean stores =
        EnumSet.of(Action.ADD, Action.EDIT, Action.REPLACE, Action.PIN).contains(action);
    for (LexiconRow row : rows) {
      if (action == Action.PIN && row.onlyFrom().isEmpty()) {
        throw new IllegalArgumentException(
            "action=pin needs a direction for '"
                + row.chinese()
                + "', under the header '# clir-lexicon 2: chinese english only'");
      }
      if (stores && layer != user && !row.onlyFrom().isEmpty()) {
        throw new IllegalArgumentException(
            "the row for '" + row.chinese() + "' is an only translation, which needs layer=user");
      }
    }
  }

  /**
   * Moves rows to the user's layer, where neither mining nor adapting can undo the review. That
   * layer is written first, so a crash between the two writes leaves only rows that it overrides.
   *
   * @param changes takes the change to the user's layer
   */
  private LiveLayer.Change judge(
      LiveLayer layer,
      List<LexiconRow> rows,
      double weight,
      Map<Origin, LiveLayer.Change> changes) {
    Layer candidates = layer.latest();
    List<LexiconRow> judged = new ArrayList<>();
    for (LexiconRow row : rows) {
      List<LexiconRow> matches = candidates.matches(row);
      if (matches.isEmpty() && weight > 0) {
        throw new IllegalArgumentException(
            "the "
                + layer.origin().code()
                + " layer has no row for '"
                + row.chinese()
                + "' and '"
                + row.english()
                + "'");
      }
      if (weight > 0) {
        judged.addAll(matches);
      } else {
        // A ban holds in the region that it names, wherever the pair was seen.
        LexiconRow seen = matches.isEmpty() ? row : matches.get(0);
        judged.add(
            new LexiconRow(seen.chinese(), seen.english(), 0, row.region(), seen.evidence()));
      }
    }
    changes.put(Origin.USER, user.add(weighing(weight, judged)));
    return layer.remove(rows);
  }

  private static List<LexiconRow> weighing(double weight, List<LexiconRow> rows) {
    return rows.stream().map(row -> row.withWeight(weight)).toList();
  }
}
