package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrException;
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
  private static final String LAYER = "layer";
  private static final Origin[] LAYERS = {Origin.USER, Origin.ADAPTED, Origin.MINED};

  private enum Action {
    ADD,
    REMOVE,
    REPLACE,
    PIN,
    BAN,
    APPROVE,
    CLEAR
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
      Origin origin =
          Codes.find(LAYER, request.getParams().get(LAYER, "user"), LAYERS, Origin::code);
      LiveLayer layer = layers.get(origin);
      response.add(LAYER, origin.code());
      // A string in some versions of Solr, and a constant in others.
      if (isWrite(String.valueOf(request.getContext().get("httpMethod")))) {
        write(layer, request, response);
      } else if (request.getParams().get(ACTION) != null) {
        throw new IllegalArgumentException("an action needs a POST");
      } else {
        Listing.answer(layer.latest(), request, response);
      }
    } catch (InputException | IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  /** Whether a request with this HTTP method changes the dictionary. */
  public static boolean isWrite(String method) {
    return "POST".equalsIgnoreCase(method);
  }

  private void write(LiveLayer layer, SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    if (RequestScope.isShard(request)) {
      // Shards are always asked by POST, so shards.qt would let any search change the dictionary.
      throw new IllegalArgumentException("a search's shard request cannot change the dictionary");
    }
    Action action =
        Codes.find(ACTION, request.getParams().get(ACTION, "add"), Action.values(), Codes::of);
    Upload upload = new Upload(request);
    List<LexiconRow> rows = upload.rows();
    if (action == Action.CLEAR ? upload.hasContent() : rows.isEmpty()) {
      throw new IllegalArgumentException(
          action != Action.CLEAR
              ? upload.whyEmpty()
              : "action=clear takes no rows; to remove only these, use action=remove");
    }
    checkOnly(action, layer, rows);
    LiveLayer.Change change =
        switch (action) {
          case ADD -> layer.add(rows);
          case REMOVE -> layer.remove(rows);
          case REPLACE, CLEAR -> layer.replace(rows);
          case PIN -> layer.pin(rows);
          case BAN -> layer == user ? user.add(weighing(0, rows)) : judge(layer, rows, 0);
          case APPROVE -> {
            if (layer == user) {
              throw new IllegalArgumentException(
                  "action=approve needs layer=mined or layer=adapted");
            }
            yield judge(layer, rows, 1);
          }
        };
    response.add("read", rows.size());
    response.add("sizeBefore", change.before().rows().size());
    response.add("size", change.after().rows().size());
    response.add("changed", change.after() != change.before());
    upload.report(response);
  }

  private void checkOnly(Action action, LiveLayer layer, List<LexiconRow> rows) {
    boolean stores = action == Action.ADD || action == Action.REPLACE || action == Action.PIN;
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
   */
  private LiveLayer.Change judge(LiveLayer layer, List<LexiconRow> rows, double weight) {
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
    user.add(weighing(weight, judged));
    return layer.remove(rows);
  }

  private static List<LexiconRow> weighing(double weight, List<LexiconRow> rows) {
    return rows.stream().map(row -> row.withWeight(weight)).toList();
  }
}
