package org.solrclir.internal.formats.glossary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.solrclir.model.Region;

/** Reads glossaries for tests, and spells their rows briefly. */
final class Glossaries {
  private Glossaries() {}

  static GlossaryReader read(byte[] file, OnError onError) throws IOException {
    GlossaryReader reader = new GlossaryReader(onError);
    reader.read(new ByteArrayInputStream(file), "terms");
    return reader;
  }

  static GlossaryReader read(String text, OnError onError) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), onError);
  }

  static GlossaryReader read(String text) throws IOException {
    return read(text, OnError.FAIL);
  }

  /** Such as {@code 行程=process*0.5@TW + 银行=bank}. */
  static String spelled(GlossaryReader reader) {
    return reader.rows().stream()
        .map(
            row ->
                row.chinese()
                    + "="
                    + row.english()
                    + (row.weight() == 1 ? "" : "*" + row.weight())
                    + (row.region() == Region.ANY ? "" : "@" + row.region()))
        .collect(Collectors.joining(" + "));
  }

  static List<Long> lines(Report.Remarks remarks) {
    return remarks.first().stream().map(Report.Remark::line).toList();
  }
}
