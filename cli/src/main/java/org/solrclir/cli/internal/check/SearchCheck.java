package org.solrclir.cli.internal.check;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solrclir.model.Language;

/** Searches with the parser, for common words of the language that the documents are not in. */
record SearchCheck(Target target, SearchDefaults defaults, Report report) {
  private static final String CHINESE = "时间 问题 国家 系统";
  private static final String ENGLISH = "time problem country system";

  void run(String parser, List<FieldsCheck.Field> fields) {
    boolean inChinese =
        fields.stream()
            .max(Comparator.comparingLong(FieldsCheck.Field::documents))
            .flatMap(field -> field.languages().stream().findFirst())
            .equals(Optional.of(Language.CHINESE));
    String query = inChinese ? ENGLISH : CHINESE;
    String qf = fields.stream().map(FieldsCheck.Field::name).collect(Collectors.joining(" "));
    String subject = "a search with defType=" + parser + " for \"" + query + '"';
    try {
      JsonNode answer =
          target.select(
              "q",
              query,
              "defType",
              parser,
              "clir.qf",
              qf,
              "mm",
              "1",
              "echoParams",
              "all",
              "omitHeader",
              "false");
      String used = answer.at("/responseHeader/params/defType").asText(parser);
      if (!used.equals(parser)) {
        report.error(
            "/select always uses defType=" + used,
            "take defType out of its invariants, or search with another handler");
      } else if (answer.has("clir") || defaults.get("clir.section").equals("false")) {
        report.ok(subject + " works; hits: " + SearchDefaults.hits(answer));
      } else {
        report.error(
            subject + " was not translated", "see whether the invariants of /select replace q");
      }
    } catch (IOException e) {
      report.error(
          subject + " fails: " + Report.cause(e),
          "correct the other errors first, then see Solr's log");
    }
  }
}
