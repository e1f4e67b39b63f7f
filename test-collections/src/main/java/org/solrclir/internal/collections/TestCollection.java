package org.solrclir.internal.collections;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.LineNumberReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/**
 * Documents, topics in two languages, and the judgments of which documents answer them.
 *
 * @param topics only those that have a relevant document and a text in both languages
 */
public record TestCollection(DocSource docs, List<Topic> topics) {
  private static final Pattern LANGUAGE = Pattern.compile("\\.[a-z]{2,3}(-\\w+)*\\.tsv$");

  /**
   * A question, and the documents that answer it.
   *
   * @param monolingual its text in the documents' language
   * @param grades how relevant each relevant document is, from 1 up
   */
  public record Topic(String id, String text, String monolingual, Map<String, Integer> grades) {}

  /**
   * Reads a folder with {@code docs.jsonl}, {@code qrels.txt} and {@code topics.en.tsv}. Chinese
   * documents are in a file such as {@code docs.zh-Hans.jsonl}, in the script of the topics, and
   * may have their own {@code qrels.docs-zh-Hans.txt}.
   *
   * @param language the documents'
   * @param topicsFile the Chinese topics; those in a file named like it, but for the language, are
   *     their English counterparts
   */
  public static TestCollection read(Path folder, Path topicsFile, Language language)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "no such folder");
    }
    Map<String, String> translated = readTopics(topicsFile);
    Path sibling =
        topicsFile.resolveSibling(
            LANGUAGE.matcher(topicsFile.getFileName().toString()).replaceFirst(".en.tsv"));
    boolean hasSibling = Files.exists(sibling) && !sibling.equals(topicsFile);
    Map<String, String> originals =
        readTopics(hasSibling ? sibling : folder.resolve("topics.en.tsv"));
    boolean chinese = language == Language.CHINESE;
    String script = topicsFile.getFileName().toString().contains("zh-Hant") ? "zh-Hant" : "zh-Hans";
    Path own = folder.resolve("qrels.docs-" + script + ".txt");
    Map<String, Map<String, Integer>> judgments =
        readJudgments(chinese && Files.exists(own) ? own : folder.resolve("qrels.txt"));
    List<Topic> topics = new ArrayList<>();
    translated.forEach(
        (id, text) -> {
          if (originals.containsKey(id) && judgments.containsKey(id)) {
            topics.add(
                chinese
                    ? new Topic(id, originals.get(id), text, judgments.get(id))
                    : new Topic(id, text, originals.get(id), judgments.get(id)));
          }
        });
    if (topics.isEmpty()) {
      throw new InputException(
          topicsFile.toString(), "no topic has both an English text and a relevant document");
    }
    return new TestCollection(
        new DocFiles(folder.resolve(chinese ? "docs." + script + ".jsonl" : "docs.jsonl")), topics);
  }

  /** The topics of a file with an id and a text in each row. */
  public static Map<String, String> readTopics(Path file) throws IOException {
    TopicRows rows = new TopicRows(file.toString());
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      new Rows(in, file.toString()).forEach(rows::accept);
    }
    return rows.topics();
  }

  private static Map<String, Map<String, Integer>> readJudgments(Path file) throws IOException {
    Map<String, Map<String, Integer>> judgments = new HashMap<>();
    try (LineNumberReader in =
        new LineNumberReader(CompiledLexicon.bundled().decoder().open(file))) {
      for (String line; (line = in.readLine()) != null; ) {
        String[] fields = line.strip().split("\\s+");
        if (fields.length == 4 && fields[3].matches("-?\\d{1,3}")) {
          if (Integer.parseInt(fields[3]) > 0) {
            judgments
                .computeIfAbsent(fields[0], id -> new HashMap<>())
                .put(fields[2], Integer.valueOf(fields[3]));
          }
        } else if (!line.isBlank()) {
          throw new InputException(
              file.toString(), in.getLineNumber(), "expected a topic, 0, a document and a grade");
        }
      }
    }
    return judgments;
  }
}
