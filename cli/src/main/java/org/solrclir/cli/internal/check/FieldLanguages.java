package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.model.Language;

/** Tells a field's languages from the scripts of its commonest terms, on one core. */
final class FieldLanguages {
  private static final int TERMS = 500;

  /** The share of those terms' postings from which a language counts. */
  private static final double LEAST_SHARE = 0.1;

  private FieldLanguages() {}

  /** The languages, the commoner first. Any Latin letters count as English. */
  static List<Language> of(String field, Target target, Cluster cluster) throws IOException {
    for (String core : cluster.nodes().stream().flatMap(node -> node.cores().stream()).toList()) {
      JsonNode terms =
          target
              .get(
                  '/' + core + "/terms",
                  "terms",
                  "true",
                  "terms.fl",
                  field,
                  "terms.limit",
                  "" + TERMS,
                  "distrib",
                  "false")
              .path("terms")
              .path(field);
      if (!terms.isEmpty()) {
        Map<Language, Double> shares =
            Map.of(
                Language.ENGLISH,
                share(terms, "[A-Za-z]"),
                Language.CHINESE,
                share(terms, "\\p{IsHan}"));
        return Stream.of(Language.ENGLISH, Language.CHINESE)
            .filter(language -> shares.get(language) >= LEAST_SHARE)
            .sorted(Comparator.comparing(shares::get).reversed())
            .toList();
      }
    }
    return List.of();
  }

  private static double share(JsonNode terms, String letter) {
    Pattern script = Pattern.compile(letter);
    double all = 0;
    double inScript = 0;
    for (Map.Entry<String, JsonNode> term : terms.properties()) {
      all += term.getValue().asLong();
      inScript += script.matcher(term.getKey()).find() ? term.getValue().asLong() : 0;
    }
    return inScript / all;
  }
}
