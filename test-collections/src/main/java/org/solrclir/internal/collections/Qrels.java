package org.solrclir.internal.collections;

import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.TerminalColours;
import org.solrclir.text.InputException;

/**
 * Reads relevance judgments: TREC's rows of a topic, an unused number, a document and a grade, or
 * BEIR's, which have no such number.
 */
final class Qrels {
  /** Tried in turn on each line, since an id may hold any of the later ones. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("\t", "[\\s\\p{Z}]+", ",", ";").map(Pattern::compile).toList();

  private static final Pattern GRADE = Pattern.compile("(-?\\d{1,3})(\\.0+)?");
  private static final Pattern NO_JUDGMENT = Pattern.compile("[\\s\\p{Z},;]*|#.*|```\\w*");
  private static final Pattern NUMBER = Pattern.compile("(^|[\\s,;\"])\\d+($|[\\s,;\"])");

  private record Judgment(String topic, String doc, int grade, int columns) {}

  private Qrels() {}

  /** The grades of the relevant documents, by topic and by document. */
  static Map<String, Map<String, Integer>> read(Path file) throws IOException {
    Map<String, Map<String, Integer>> grades = new LinkedHashMap<>();
    int columns = 0;
    try (LineNumberReader in =
        new LineNumberReader(CompiledLexicon.bundled().decoder().open(file))) {
      for (String raw; (raw = in.readLine()) != null; ) {
        String line = TerminalColours.strip(raw).replace("\uFEFF", "").strip();
        if (NO_JUDGMENT.matcher(line).matches()) {
          continue;
        }
        Optional<Judgment> parsed = parse(line);
        if (parsed.isEmpty() && columns == 0 && !NUMBER.matcher(line).find()) {
          // A title, or the names of the columns.
          continue;
        }
        if (parsed.isEmpty() || (columns != 0 && columns != parsed.get().columns)) {
          throw new InputException(
              file.toString(),
              in.getLineNumber(),
              "expected a topic, 0, a document and a whole grade");
        }
        Judgment judgment = parsed.get();
        columns = judgment.columns;
        if (judgment.grade > 0) {
          grades
              .computeIfAbsent(judgment.topic, id -> new HashMap<>())
              .put(judgment.doc, judgment.grade);
        }
      }
    }
    if (grades.isEmpty()) {
      throw new InputException(file.toString(), "no document is judged relevant");
    }
    return grades;
  }

  private static Optional<Judgment> parse(String line) {
    for (Pattern separator : SEPARATORS) {
      List<String> cells =
          separator
              .splitAsStream(line)
              .map(cell -> cell.strip().replaceFirst("^\"(.*)\"$", "$1"))
              .toList();
      int size = cells.size();
      if ((size == 3 || size == 4) && !cells.contains("")) {
        Matcher grade =
            GRADE.matcher(Normalizer.normalize(cells.get(size - 1), Normalizer.Form.NFKC));
        if (grade.matches()) {
          return Optional.of(
              new Judgment(
                  TopicRows.id(cells.get(0)),
                  cells.get(size - 2),
                  Integer.parseInt(grade.group(1)),
                  size));
        }
      }
    }
    return Optional.empty();
  }
}
