package org.solrclir.internal.collections;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.solrclir.internal.collections.TestCollection.Topic;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/** Reads topics from rows of a Chinese query and its English, in either order. */
final class QueryPairs {
  private static final int MAX_PAIRS = 100_000;
  private static final Pattern LANGUAGE_NAME =
      Pattern.compile("(?i)(query[ _])?(zh([-_]\\w+)?|en|chinese|english)([ _]query)?|[中英]文");

  private QueryPairs() {}

  /** The topics for documents in this language. The id of each is its line's number. */
  static List<Topic> read(Path file, Language language) throws IOException {
    String source = file.toString();
    List<Topic> topics = new ArrayList<>();
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      new Rows(in, source)
          .forEach(
              row -> {
                boolean title = topics.isEmpty() && row.cells().size() == 1;
                boolean header = row.cells().stream().allMatch(LANGUAGE_NAME.asMatchPredicate());
                if (!title && !header && !row.cell(0).startsWith("# ")) {
                  topics.add(topic(row, language, source));
                }
                if (topics.size() > MAX_PAIRS) {
                  throw new InputException(source, "has more than " + MAX_PAIRS + " pairs");
                }
              });
    }
    if (topics.isEmpty()) {
      throw new InputException(source, "no rows of a Chinese query, a tab and its English");
    }
    return topics;
  }

  private static Topic topic(Rows.Row row, Language language, String source) throws InputException {
    boolean chineseFirst = Characters.hasHan(row.cell(0));
    if (row.cells().size() != 2
        || row.cell(0).isEmpty()
        || chineseFirst == Characters.hasHan(row.cell(1))) {
      throw new InputException(
          source, row.line(), "expected two cells: a Chinese query and its English");
    }
    int monolingual = chineseFirst == (language == Language.CHINESE) ? 0 : 1;
    return new Topic(
        Long.toString(row.line()), row.cell(1 - monolingual), row.cell(monolingual), Map.of());
  }
}
