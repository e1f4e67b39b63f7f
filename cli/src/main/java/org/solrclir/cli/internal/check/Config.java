package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.cli.internal.remote.RemoteCollection;

/** A collection's configuration, as the Config API gives it. */
record Config(JsonNode json) {
  static Config read(RemoteCollection collection) throws IOException {
    JsonNode json = collection.get("/config", Map.of("wt", "json")).path("config");
    if (!json.has("requestHandler")) {
      throw new IOException(collection.url() + ": the answer is not Solr's configuration");
    }
    return new Config(json);
  }

  /** The name under which a part is registered: its usual one, or else any other. */
  Optional<String> nameOf(Part part) {
    if (part.hasClass(classAt(part, part.name()))) {
      return Optional.of(part.name());
    }
    return json.path(part.element()).properties().stream()
        .map(Map.Entry::getKey)
        .filter(name -> part.hasClass(classAt(part, name)))
        .findFirst();
  }

  /** Whether a part is declared inside an update chain, where it needs no name. */
  boolean hasInChain(Part part) {
    return json.path("updateRequestProcessorChain").findValuesAsText("class").stream()
        .anyMatch(part::hasClass);
  }

  /** The class that is registered under a name among the part's kind; empty if none is. */
  String classAt(Part part, String name) {
    return json.path(part.element()).path(name).path("class").asText();
  }

  /** The parts that are not registered, and whose names are free. */
  List<Part> missing() {
    return Part.ALL.stream()
        .filter(part -> nameOf(part).isEmpty() && !hasInChain(part))
        .filter(part -> !json.path(part.element()).has(part.name()))
        .toList();
  }

  /** The package prefix of the registered parts, such as {@code solr-clir:}; empty for lib. */
  Optional<String> prefix() {
    return Part.ALL.stream()
        .flatMap(part -> nameOf(part).map(name -> classAt(part, name)).stream())
        .map(configured -> configured.substring(0, configured.indexOf(':') + 1))
        .findFirst();
  }
}
