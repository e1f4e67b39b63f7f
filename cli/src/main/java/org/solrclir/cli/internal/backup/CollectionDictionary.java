package org.solrclir.cli.internal.backup;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solrclir.cli.internal.apply.RemoteLayers;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.dictionary.Backup;
import org.solrclir.text.InputException;

/** A collection's live dictionary, read and written whole through its route. */
public record CollectionDictionary(RemoteCollection collection) implements DictionaryPlace {
  @Override
  public Backup read(List<Origin> layers) throws IOException {
    Map<String, String> params = new HashMap<>(Map.of("format", "backup", "wt", "json"));
    if (!layers.isEmpty()) {
      params.put("layer", layers.stream().map(Origin::code).collect(Collectors.joining(",")));
    }
    try {
      return Backup.read(collection.get(RemoteLayers.ROUTE, params), collection.url());
    } catch (InputException e) {
      throw explained(e);
    }
  }

  @Override
  public List<String> write(Backup backup, boolean replace) throws IOException {
    Map<String, String> params =
        Map.of("action", "restore", "replace", Boolean.toString(replace), "wt", "json");
    JsonNode layers;
    try {
      layers = collection.send(RemoteLayers.ROUTE, params, backup.toJson()).path("layers");
    } catch (InputException e) {
      throw explained(e);
    }
    if (layers.size() != backup.layers().size()) {
      throw new InputException(collection.url(), "does not answer as a dictionary's route does");
    }
    List<String> lines = new ArrayList<>();
    for (JsonNode layer : layers) {
      lines.add(
          layer.path("name").asText()
              + ": "
              + layer.path("size").asInt()
              + " rows, "
              + (layer.path("changed").asBoolean()
                  ? "in place of " + layer.path("sizeBefore").asInt()
                  : "unchanged"));
    }
    return lines;
  }

  /** Release 0.1.0 refuses both requests as it refuses a mistyped parameter. */
  private IOException explained(InputException fault) {
    return fault.getMessage().matches("(?s).*HTTP 400: unknown (format|action|layer) .*")
        ? new InputException(collection.url(), "copying needs a plugin newer than 0.1.0")
        : fault;
  }

  @Override
  public void close() throws IOException {
    collection.close();
  }
}
