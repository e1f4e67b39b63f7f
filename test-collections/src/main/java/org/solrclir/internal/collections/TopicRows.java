package org.solrclir.internal.collections;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Rows;
import org.solrclir.text.InputException;

/** Collects topics from rows of an id and a text, or from the columns that a header names. */
final class TopicRows {
  private static final Set<String> ID = Set.of("id", "qid", "query_id", "topic_id", "编号", "編號");
  private static final Set<String> TEXT =
      Set.of("text", "query", "question", "topic", "title", "查询", "查詢", "问题", "問題");

  private final String source;
  private final Map<String, String> topics = new LinkedHashMap<>();
  private boolean hasHeader;
  private int idColumn;
  private int textColumn = 1;

  private TopicRows(String source) {
    this.source = source;
  }

  /** The topics of a file, by id. */
  static Map<String, String> read(Path file) throws IOException {
    TopicRows rows = new TopicRows(file.toString());
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      new Rows(in, file.toString()).forEach(rows::accept);
    }
    return rows.topics();
  }

  /** An id without what an input method or a spreadsheet does to a number: １ and 1.0 are 1. */
  static String id(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0$", "$1");
  }

  private void accept(Rows.Row row) throws InputException {
    boolean atTop = topics.isEmpty() && !hasHeader;
    if (atTop && (row.cells().size() == 1 || readHeader(row.cells()))) {
      return;
    }
    String id = id(row.cell(idColumn));
    String text = row.cell(textColumn);
    if (id.isEmpty() || text.isEmpty() || (!hasHeader && row.cells().size() > 2)) {
      throw new InputException(
          source,
          row.line(),
          "expected an id, a tab and a text; other columns need a header that names id and text");
    }
    if (topics.put(id, text) != null) {
      throw new InputException(source, row.line(), "the id '" + id + "' is used twice");
    }
  }

  private boolean readHeader(List<String> cells) {
    int id = column(cells, ID);
    int text = column(cells, TEXT);
    hasHeader = id >= 0 && text >= 0;
    if (hasHeader) {
      idColumn = id;
      textColumn = text;
    }
    return hasHeader;
  }

  private static int column(List<String> cells, Set<String> names) {
    return IntStream.range(0, cells.size())
        .filter(i -> names.contains(cells.get(i).toLowerCase(Locale.ROOT)))
        .findFirst()
        .orElse(-1);
  }

  /** The texts by id, in the file's order. */
  private Map<String, String> topics() throws InputException {
    if (topics.isEmpty()) {
      throw new InputException(source, "no topics; expected rows of an id, a tab and a text");
    }
    if (!hasHeader
        && topics.keySet().stream().allMatch(Characters::hasHan)
        && topics.values().stream()
            .noneMatch(text -> Characters.hasHan(text) || text.contains(" "))) {
      throw new InputException(
          source, "the texts seem to come before the ids; swap the columns or add a header");
    }
    return topics;
  }
}
