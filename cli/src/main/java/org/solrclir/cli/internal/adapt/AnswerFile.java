package org.solrclir.cli.internal.adapt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.solrclir.text.InputException;

/**
 * What models have answered so far, a line of JSON for each term. A line is written as soon as it
 * is known, so an interrupted run loses nothing, and a later one asks only about new terms.
 */
public final class AnswerFile {
  private static final int VERSION = 1;
  private static final String FORMAT = "clir-answers";
  private static final int MAX_MEGABYTES = 256;

  private final Path path;
  private final String asked;
  private final Map<String, JsonNode> answers = new HashMap<>();

  /**
   * Reads the file, if it exists.
   *
   * @param asked names the model and its server; others' answers stay in the file, unused
   */
  public AnswerFile(Path path, String asked) throws IOException {
    this.path = path;
    this.asked = asked;
    if (!isEmpty()) {
      read();
    }
  }

  private boolean isEmpty() throws IOException {
    return !Files.exists(path) || Files.size(path) == 0;
  }

  private void read() throws IOException {
    if (Files.size(path) > MAX_MEGABYTES << 20) {
      throw new InputException(
          path.toString(), "is larger than the limit of " + MAX_MEGABYTES + " MB");
    }
    // This reader passes over a character that an interruption cut in two.
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(path), UTF_8))) {
      int version = TermPrompt.parse(in.readLine()).path(FORMAT).asInt();
      if (version != VERSION) {
        throw new InputException(
            path.toString(),
            version > VERSION
                ? "version " + version + " needs a newer Solr CLIR"
                : "is not a file of a model's answers");
      }
      for (String line; (line = in.readLine()) != null; ) {
        JsonNode answer = TermPrompt.parse(line);
        if (answer.path("asked").asText().equals(asked)) {
          answers.put(answer.path("term").asText(), answer);
        }
      }
    }
  }

  public Path path() {
    return path;
  }

  /** The answer about a term, if there is one. */
  public Optional<JsonNode> about(String term) {
    return Optional.ofNullable(answers.get(term.toLowerCase(Locale.ROOT)));
  }

  /** Appends answers, by term. With none, it only shows that the file can be written. */
  void add(Map<String, ObjectNode> more) throws IOException {
    // Each line starts with its break, in case an interruption cut the one before.
    StringBuilder lines =
        new StringBuilder(isEmpty() ? "{\"" + FORMAT + "\":" + VERSION + "}" : "");
    more.forEach(
        (term, answer) -> {
          answer
              .retain("CN", "TW", "HK", "en")
              .put("term", term.toLowerCase(Locale.ROOT))
              .put("asked", asked);
          answers.put(answer.path("term").asText(), answer);
          lines.append('\n').append(answer);
        });
    Files.write(
        path,
        lines.toString().getBytes(UTF_8),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
