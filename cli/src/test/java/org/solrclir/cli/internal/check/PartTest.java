package org.solrclir.cli.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PartTest {
  @Test
  void theCommandRegistersWhatThePackageDoes() throws IOException {
    ObjectMapper json = new ObjectMapper();
    JsonNode manifest =
        json.readTree(Files.readString(Path.of("../solr-plugin/src/main/resources/manifest.json")));
    Set<JsonNode> ofPackage = new HashSet<>();
    manifest.get("plugins").forEach(plugin -> ofPackage.add(plugin.at("/setup-command/payload")));
    Set<JsonNode> ofCommand = new HashSet<>();
    for (Part part : Part.ALL) {
      ofCommand.add(json.readTree('{' + part.command("solr-clir:") + '}'));
    }
    assertEquals(ofPackage, ofCommand);
  }
}
