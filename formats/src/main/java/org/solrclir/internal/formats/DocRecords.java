package org.solrclir.internal.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Makes documents of the records in one JSON or table file. */
final class DocRecords {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS)
          .build();
  private static final List<String> ID = List.of("id", "_id", "docid", "doc_id", "编号", "編號");
  private static final List<String> TITLE = List.of("title", "name", "headline", "标题", "標題");
  private static final List<String> TEXT =
      List.of("text", "body", "content", "contents", "abstract", "description", "正文", "内容", "內容");

  private static final List<String> REGION = List.of("region", "地区", "地區");

  /** Finds what is wrong with a document. */
  @FunctionalInterface
  interface Check {
    Optional<String> fault(Doc doc);

    /** Refuses an empty document, and one that would replace an earlier one in an index. */
    static Check indexable() {
      Set<String> ids = new HashSet<>();
      return doc -> {
        if (doc.title().isBlank() && doc.text().isBlank()) {
          return Optional.of("the document has neither title nor text");
        }
        return ids.add(doc.id())
            ? Optional.empty()
            : Optional.of("the id '" + doc.id() + "' is used twice");
      };
    }
  }

  private final String source;
  private final String name;
  private final Check check;
  private final DocSource.Visitor visitor;
  private List<String> columns;
  private int records;

  /**
   * A reader of one file.
   *
   * @param name what a record with no id of its own is named after
   * @param check what each document must pass
   */
  DocRecords(String source, String name, Check check, DocSource.Visitor visitor) {
    this.source = source;
    this.name = name;
    this.check = check;
    this.visitor = visitor;
  }

  /** Reads objects, whether one to a line or in one array, which an object may wrap. */
  void readJson(Reader in) throws IOException {
    long line = 0;
    try (JsonParser parser = MAPPER.createParser(in)) {
      for (var token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY && line == 0 || token == JsonToken.END_ARRAY) {
          continue;
        }
        line = parser.currentTokenLocation().getLineNr();
        if (token != JsonToken.START_OBJECT) {
          throw new InputException(source, line, "expected a JSON object");
        }
        JsonNode object;
        try {
          object = MAPPER.readTree(parser);
        } catch (JsonProcessingException e) {
          throw new InputException(
              source,
              line,
              "not valid JSON: " + e.getOriginalMessage().lines().findFirst().orElse(""));
        }
        for (JsonNode record : wrappedIn(object).orElse(List.of(object))) {
          Map<String, String> fields = new LinkedHashMap<>();
          record
              .properties()
              .forEach(field -> put(fields, key(field.getKey()), text(field.getValue())));
          accept(line, fields);
        }
      }
    } catch (JsonProcessingException e) {
      throw new InputException(
          source,
          e.getLocation() == null ? line + 1 : e.getLocation().getLineNr(),
          "not valid JSON");
    }
  }

  /** The records in an object that only wraps them, as Solr's response does. */
  private static Optional<Iterable<JsonNode>> wrappedIn(JsonNode node) {
    if (isRecord(node)) {
      return Optional.empty();
    }
    if (node.isArray()) {
      return isRecord(node.path(0)) ? Optional.of(node) : Optional.empty();
    }
    List<Iterable<JsonNode>> lists =
        StreamSupport.stream(node.spliterator(), false)
            .flatMap(value -> wrappedIn(value).stream())
            .toList();
    return lists.size() == 1 ? Optional.of(lists.get(0)) : Optional.empty();
  }

  private static boolean isRecord(JsonNode node) {
    return node.properties().stream().map(Map.Entry::getKey).anyMatch(DocRecords::isKnown);
  }

  private static boolean isKnown(String name) {
    return Stream.of(ID, TITLE, TEXT).anyMatch(names -> names.contains(key(name)));
  }

  /** A name that is used twice keeps both its values. */
  private static void put(Map<String, String> fields, String name, String value) {
    fields.merge(name, value, (first, second) -> (first + "\n\n" + second).strip());
  }

  private static String text(JsonNode value) {
    if (value.isContainerNode()) {
      return StreamSupport.stream(value.spliterator(), false)
          .map(DocRecords::text)
          .collect(Collectors.joining("\n"));
    }
    return value.isNull() ? "" : value.asText();
  }

  private static String key(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** Reads rows under a header; with none, the columns are id and text, or id, title and text. */
  void readTable(BufferedReader in) throws IOException {
    List<Rows.Row> above = new ArrayList<>();
    new Rows(in, source)
        .forEach(
            row -> {
              if (columns != null) {
                accept(row);
              } else if (row.cells().stream().anyMatch(DocRecords::isKnown)) {
                columns = row.cells().stream().map(DocRecords::key).toList();
              } else if (above.add(row) && above.size() == 10) {
                acceptWithoutHeader(above);
              }
            });
    if (columns == null) {
      acceptWithoutHeader(above);
    }
  }

  private void acceptWithoutHeader(List<Rows.Row> rows) throws IOException {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    if (width > 3) {
      throw new InputException(
          source, rows.get(0).line(), "expected a header with the columns id, title and text");
    }
    columns =
        width == 3
            ? List.of("id", "title", "text")
            : width == 2 ? List.of("id", "text") : List.of("text");
    for (Rows.Row row : rows) {
      accept(row);
    }
  }

  private void accept(Rows.Row row) throws IOException {
    if (row.cells().size() > columns.size()) {
      throw new InputException(
          source,
          row.line(),
          row.cells().size() + " cells, but only " + columns.size() + " columns");
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      put(fields, columns.get(i), row.cell(i));
    }
    accept(row.line(), fields);
  }

  private void accept(long line, Map<String, String> fields) throws IOException {
    records++;
    String id =
        take(fields, ID)
            .map(String::strip)
            .filter(value -> !value.isEmpty())
            .orElse(name + "#" + records);
    String title = take(fields, TITLE).orElse("").strip();
    Region region = take(fields, REGION).map(Doc::region).orElse(Region.ANY);
    String text = take(fields, TEXT).orElseGet(() -> String.join("\n\n", fields.values()));
    Doc doc = new Doc(id, title, text.replace("\r\n", "\n"), region);
    Optional<String> fault = check.fault(doc);
    if (fault.isPresent()) {
      throw new InputException(source, line, fault.get());
    }
    visitor.visit(doc);
  }

  private static Optional<String> take(Map<String, String> fields, List<String> names) {
    return names.stream().filter(fields::containsKey).findFirst().map(fields::remove);
  }
}
