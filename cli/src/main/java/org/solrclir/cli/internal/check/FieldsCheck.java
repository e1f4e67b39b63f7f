package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.solrclir.model.Language;

/** Checks that the searched fields exist, are indexed text with positions, and have documents. */
final class FieldsCheck {
  private static final int MAX_FIELDS = 50;

  private final Target target;
  private final Cluster cluster;
  private final Report report;
  private final Map<String, String> typeClasses = new TreeMap<>();

  /** A field that translations can match. */
  record Field(String name, long documents, List<Language> languages) {}

  FieldsCheck(Target target, Cluster cluster, Report report) throws IOException {
    this.target = target;
    this.cluster = cluster;
    this.report = report;
    for (JsonNode type : target.read("/schema/fieldtypes").path("fieldTypes")) {
      typeClasses.put(type.path("name").asText(), type.path("class").asText());
    }
  }

  /** Reports on each field, and returns those that can be searched. */
  List<Field> run(SearchDefaults defaults) throws IOException {
    Collection<String> names = defaults.fields();
    if (names.isEmpty()) {
      report.note(
          "/select has no qf or df, so each search must send qf. The schema's text fields are checked; name others with --qf");
      names = textFields();
    }
    if (names.size() > MAX_FIELDS) {
      report.note("only the first " + MAX_FIELDS + " of " + names.size() + " fields are checked");
    }
    List<Field> fields = new ArrayList<>();
    for (String name : names.stream().limit(MAX_FIELDS).toList()) {
      if (isSearchable(name)) {
        fields.add(withContents(name, defaults.documents()));
      }
    }
    if (fields.isEmpty()) {
      report.error("there is no text field to search", "name one in qf, and here with --qf");
    } else if (defaults.documents() == 0) {
      report.note("the collection has no documents yet");
    } else if (fields.stream().allMatch(field -> field.documents() == 0)) {
      report.error(
          "no document has a searched field",
          "name the fields that hold your text in qf, and here with --qf");
    }
    return fields;
  }

  private List<String> textFields() throws IOException {
    List<String> names = new ArrayList<>();
    for (JsonNode field : target.read("/schema/fields", "showDefaults", "true").path("fields")) {
      if (field.path("indexed").asBoolean() && typeClass(field).endsWith("TextField")) {
        names.add(field.path("name").asText());
      }
    }
    return names;
  }

  private String typeClass(JsonNode field) {
    return typeClasses.getOrDefault(field.path("type").asText(), "");
  }

  private boolean isSearchable(String name) throws IOException {
    JsonNode field =
        target
            .read("/schema/fields", "fl", name, "includeDynamic", "true", "showDefaults", "true")
            .at("/fields/0");
    String subject = "the field " + name;
    if (!field.path("name").asText().equals(name)) {
      report.error(
          subject + " is not in the schema",
          "correct qf or df, whose fields are separated by spaces");
      return false;
    }
    String type = typeClass(field);
    if (!type.endsWith("TextField") && !type.endsWith("StrField")) {
      report.warning(
          subject + " is a " + type + ", which no translation matches",
          "if it holds text, copy it to a solr.TextField");
      return false;
    }
    if (!field.path("indexed").asBoolean()) {
      report.error(
          subject + " is not indexed", "set indexed=\"true\" and reindex, or take it out of qf");
      return false;
    }
    if (type.endsWith("StrField")) {
      report.warning(
          subject + " is a string, so a translation must match its whole value",
          "to search its words, copy it to a solr.TextField");
    } else if (field.path("omitTermFreqAndPositions").asBoolean()
        || field.path("omitPositions").asBoolean()) {
      report.warning(
          subject + " has no positions, so phrases cannot be matched in it",
          "set omitTermFreqAndPositions and omitPositions to false, and reindex");
    }
    return true;
  }

  private Field withContents(String name, long all) throws IOException {
    String exists = "{!lucene}" + ClientUtils.escapeQueryChars(name) + ":*";
    long documents =
        SearchDefaults.hits(target.select("q", "*:*", "defType", "lucene", "fq", exists));
    if (documents == 0) {
      if (all > 0) {
        report.warning(
            "the field " + name + " is in no document", "index text into it, or take it out of qf");
      }
      return new Field(name, 0, List.of());
    }
    String finding = "the field " + name + " is in " + documents + " of " + all + " documents";
    List<Language> languages = List.of();
    try {
      languages = FieldLanguages.of(name, target, cluster);
      if (languages.isEmpty()) {
        report.note(finding + "; neither Chinese nor English was found in it");
      } else {
        report.ok(
            finding
                + ", in "
                + languages.stream()
                    .map(language -> language == Language.CHINESE ? "Chinese" : "English")
                    .collect(Collectors.joining(" and ")));
      }
    } catch (IOException e) {
      report.note(finding + "; its language cannot be told: " + Report.cause(e));
    }
    return new Field(name, documents, languages);
  }
}
