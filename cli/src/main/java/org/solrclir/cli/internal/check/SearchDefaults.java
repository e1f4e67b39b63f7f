package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The parameters that {@code /select} ends up with, from its defaults, invariants and ours. */
record SearchDefaults(JsonNode params, long documents, boolean sentQf) {
  /**
   * Has Solr echo them.
   *
   * @param qf the user's fields, or empty
   */
  static SearchDefaults read(Target target, String qf) throws IOException {
    JsonNode answer =
        target.select(
            "q", "*:*", "defType", "lucene", "qf", qf, "echoParams", "all", "omitHeader", "false");
    return new SearchDefaults(answer.at("/responseHeader/params"), hits(answer), !qf.isEmpty());
  }

  /** The number of hits, whether or not the handler groups them. */
  static long hits(JsonNode answer) {
    return (answer.has("grouped")
            ? answer.get("grouped").findPath("matches")
            : answer.at("/response/numFound"))
        .asLong();
  }

  /** A parameter's values, joined by spaces. */
  String get(String name) {
    JsonNode value = params.path(name);
    List<String> values = new ArrayList<>(List.of(value.asText()));
    value.forEach(each -> values.add(each.asText()));
    return String.join(" ", values).strip();
  }

  /** The fields that are searched, with aliases resolved; none if nothing names any. */
  Set<String> fields() {
    Set<String> fields = new TreeSet<>();
    (sentQf ? Stream.of("qf") : Stream.of("clir.qf", "qf", "df"))
        .map(this::get)
        .filter(names -> !names.isEmpty())
        .findFirst()
        .ifPresent(names -> resolve(names, new HashSet<>(), fields));
    return fields;
  }

  private void resolve(String boosted, Set<String> seen, Set<String> fields) {
    for (String each : boosted.split("\\s+")) {
      String name = each.replaceFirst("\\^.*", "");
      String alias = get("f." + name + ".qf");
      if (alias.isEmpty()) {
        fields.add(name);
      } else if (seen.add(name)) {
        resolve(alias, seen, fields);
      }
    }
  }
}
