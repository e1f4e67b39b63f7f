package org.solrclir.dictionaries;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.dictionaries.RegionalWordings.Wording;
import org.solrclir.model.Region;

/**
 * What OpenStreetMap's editor calls shops, services and other places in each region. The options of
 * its fields are left out, since they lean on their field: "British" stands for 英国菜.
 */
final class MapFeatures {
  private MapFeatures() {}

  static List<Wording> read(Path folder) throws IOException {
    NpmPackage schema = NpmPackage.open("@openstreetmap/id-tagging-schema", folder);
    JsonNode mainland = presets(schema, "zh-CN");
    JsonNode taiwan = presets(schema, "zh-TW");
    JsonNode hongKong = presets(schema, "zh-HK");
    JsonNode fallback = presets(schema, "zh");
    List<Wording> wordings = new ArrayList<>();
    for (Map.Entry<String, JsonNode> preset : presets(schema, "en").properties()) {
      String id = preset.getKey();
      String english = preset.getValue().path("name").asText();
      String cn = name(mainland, id);
      String hk = name(hongKong, id);
      TermLists.term(cn, cn, english, Region.CN).forEach(wordings::add);
      TermLists.term(name(taiwan, id), cn, english, Region.TW).forEach(wordings::add);
      // What nobody has translated for Hong Kong is filled in from the general Chinese file.
      if (!hk.equals(name(fallback, id))) {
        TermLists.term(hk, cn, english, Region.HK).forEach(wordings::add);
      }
    }
    return wordings.stream().distinct().toList();
  }

  private static JsonNode presets(NpmPackage schema, String locale) throws IOException {
    return schema
        .json("dist/translations/" + locale + ".min.json")
        .requiredAt("/" + locale + "/presets/presets");
  }

  private static String name(JsonNode presets, String id) {
    return presets.path(id).path("name").asText();
  }
}
