package org.solrclir.cli.internal.apply;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** The layers of a collection's live dictionary, through its route. */
public record RemoteLayers(RemoteCollection collection) {
  /** Where the configsets have the route. */
  public static final String ROUTE = "/clir/lexicon";

  /** A row is under 2.2 KB, so this many stay within the limit on an answer. */
  private static final int ROWS_PER_PAGE = 20_000;

  /** Safely below the route's limit of 32 MB. */
  private static final int UPLOAD_BYTES = 24 << 20;

  /** Fails unless the collection has an adapted layer. */
  public void checkReadable() throws IOException {
    try {
      page(Origin.ADAPTED, 0, 0);
    } catch (IOException e) {
      throw new IOException(
          "cannot read the adapted layer, which needs the route "
              + ROUTE
              + " and a plugin newer than 0.1.0: "
              + e.getMessage(),
          e);
    }
  }

  /** A layer's rows, without the directions in which they are only translations. */
  public List<LexiconRow> rows(Origin layer) throws IOException {
    List<LexiconRow> rows = new ArrayList<>();
    JsonNode entries;
    do {
      entries = page(layer, rows.size(), ROWS_PER_PAGE);
      entries.forEach(entry -> rows.add(row(entry)));
    } while (entries.size() == ROWS_PER_PAGE);
    return rows;
  }

  private JsonNode page(Origin layer, int start, int rows) throws IOException {
    Map<String, String> params =
        Map.of("layer", layer.code(), "start", "" + start, "rows", "" + rows, "wt", "json");
    JsonNode entries = collection.get(ROUTE, params).path("entries");
    if (!entries.isArray()) {
      throw new IOException(ROUTE + " does not answer with a dictionary's entries");
    }
    return entries;
  }

  private static LexiconRow row(JsonNode entry) {
    return new LexiconRow(
        entry.path("chinese").asText(),
        entry.path("english").asText(),
        entry.path("weight").asDouble(),
        entry.has("region") ? Region.of(entry.get("region").asText()) : Region.ANY,
        entry.path("evidence").asText());
  }

  /**
   * Makes these the adapted layer's only rows. Those beyond one upload are added in further ones.
   */
  public void replaceAdapted(List<LexiconRow> rows) throws IOException {
    if (rows.isEmpty()) {
      send("clear", "");
    }
    int from = 0;
    while (from < rows.size()) {
      int to = from;
      for (long bytes = 0; to < rows.size() && bytes < UPLOAD_BYTES; to++) {
        bytes += mostBytes(rows.get(to));
      }
      StringBuilder file = new StringBuilder();
      LexiconFile.write(rows.subList(from, to), file);
      send(from == 0 ? "replace" : "add", file.toString());
      from = to;
    }
  }

  /** A character takes up to three bytes, and the weight, the region and the tabs about 32. */
  private static int mostBytes(LexiconRow row) {
    return 3 * (row.chinese().length() + row.english().length() + row.evidence().length()) + 32;
  }

  private void send(String action, String file) throws IOException {
    collection.send(ROUTE, Map.of("layer", "adapted", "action", action, "wt", "json"), file);
  }
}
