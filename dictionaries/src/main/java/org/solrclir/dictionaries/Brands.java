package org.solrclir.dictionaries;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.solrclir.dictionaries.RegionalWordings.Wording;

/** The brands and operators in OpenStreetMap's name suggestion index that have Chinese names. */
final class Brands {
  private Brands() {}

  static List<Wording> read(Path folder) throws IOException {
    JsonNode index =
        NpmPackage.open("name-suggestion-index", folder).json("dist/json/nsi.min.json");
    return index.required("nsi").findValues("tags").stream()
        .flatMap(tags -> Stream.of("brand", "name", "operator").flatMap(key -> names(tags, key)))
        .distinct()
        .toList();
  }

  private static Stream<Wording> names(JsonNode tags, String key) {
    String english = tags.path(key + ":en").asText(tags.path(key).asText());
    return Stream.of(":zh", ":zh-Hans", ":zh-Hant")
        .flatMap(language -> TermLists.name(tags.path(key + language).asText(), english));
  }
}
