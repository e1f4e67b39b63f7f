package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.model.Region;

/** The stored text of any Solr collection, read a page at a time with a cursor. */
public final class SolrDocs implements DocSource {
  private static final String REGION = "region";
  private static final String TITLE = "title";

  /** A handler's defaults may break a cursor, or let documents go missing with no sign of it. */
  private static final Map<String, String> OVERRIDES =
      Map.of(
          "defType",
          "lucene",
          "wt",
          "json",
          "start",
          "0",
          "group",
          "false",
          "timeAllowed",
          "-1",
          "shards.tolerant",
          "false",
          "omitHeader",
          "false",
          "facet",
          "false",
          "hl",
          "false");

  /**
   * What to read.
   *
   * @param key the collection's unique key
   * @param fields names or globs; none for every stored field
   * @param rows documents to a page
   */
  public record Selection(String query, String key, List<String> fields, int rows) {}

  private final RemoteCollection server;
  private final Selection selection;

  public SolrDocs(RemoteCollection server, Selection selection) {
    this.server = server;
    this.selection = selection;
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    forEachStored(stored -> visitor.visit(doc(stored)));
  }

  /** The same documents, with a field named {@code title} as the title, and not in the text. */
  public DocSource titled() {
    return visitor ->
        forEachStored(
            stored -> {
              String title = String.join(" ", texts(stored.path(TITLE)));
              Doc rest = doc(((ObjectNode) stored).without(TITLE));
              visitor.visit(new Doc(rest.id(), title, rest.text(), rest.region()));
            });
  }

  /** Takes one document, as Solr gave it. */
  interface StoredVisitor {
    void visit(JsonNode stored) throws IOException;
  }

  void forEachStored(StoredVisitor visitor) throws IOException {
    boolean anyDoc = false;
    boolean anyText = false;
    String cursor = "*";
    while (true) {
      JsonNode page = page(cursor);
      JsonNode docs = page.at("/response/docs");
      for (JsonNode stored : docs) {
        anyDoc = true;
        anyText = anyText || !doc(stored).text().isEmpty();
        visitor.visit(stored);
      }
      String next = page.path("nextCursorMark").asText();
      // An empty page is not the end: a shard drops documents that are deleted during a request.
      if (next.equals(cursor)) {
        break;
      }
      cursor = next;
    }
    if (anyDoc && !anyText) {
      throw server.fault("no document has stored text in " + fields());
    }
  }

  private String fields() {
    return selection.fields().isEmpty() ? "*" : String.join(",", selection.fields());
  }

  private JsonNode page(String cursor) throws IOException {
    Map<String, String> params = new HashMap<>(OVERRIDES);
    params.put("q", selection.query());
    params.put("fl", String.join(",", selection.key(), REGION, fields()));
    params.put("sort", selection.key() + " asc");
    params.put("rows", Integer.toString(selection.rows()));
    params.put("cursorMark", cursor);
    JsonNode json = server.get("/select", params);
    // It is true, or "omitted" where Solr is set to give nothing rather than a part.
    if (!json.at("/responseHeader/partialResults").asText("false").equals("false")) {
      throw server.fault("Solr gave only part of a page, so documents would be missed");
    }
    if (!json.path("nextCursorMark").isTextual()) {
      throw server.fault("no page of documents; " + RemoteCollection.NAME_A_COLLECTION);
    }
    return json;
  }

  private Doc doc(JsonNode stored) {
    List<String> paragraphs = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : stored.properties()) {
      String name = field.getKey();
      boolean bookkeeping =
          name.equals(selection.key()) || name.equals(REGION) || name.matches("_.*_");
      if (!bookkeeping || selection.fields().contains(name)) {
        paragraphs.addAll(texts(field.getValue()));
      }
    }
    return new Doc(
        stored.path(selection.key()).asText(),
        "",
        // A field that was copied from another would double the evidence.
        String.join("\n\n", paragraphs.stream().distinct().toList()),
        region(stored));
  }

  static Region region(JsonNode stored) {
    return Doc.region(String.join(" ", texts(stored.path(REGION))));
  }

  static List<String> texts(JsonNode value) {
    List<String> texts = new ArrayList<>();
    for (JsonNode item : value.isArray() ? value : List.of(value)) {
      if (item.isTextual() && !item.asText().isBlank()) {
        texts.add(item.asText());
      }
    }
    return texts;
  }
}
