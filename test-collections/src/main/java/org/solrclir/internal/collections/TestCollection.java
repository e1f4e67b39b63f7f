package org.solrclir.internal.collections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/**
 * Documents, topics in two languages, and the judgments of which documents answer them.
 *
 * @param topics only those that have a text in both languages and, if there are judgments, a
 *     relevant document
 * @param leftOut the ids of the other topics
 */
public record TestCollection(DocSource docs, List<Topic> topics, List<String> leftOut) {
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
    return read(folder, topicsFile, language, true);
  }

  /** Reads such a folder, and its judgments only if {@code judged}. */
  public static TestCollection read(Path folder, Path topicsFile, Language language, boolean judged)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "no such folder");
    }
    Map<String, String> translated = TopicRows.read(topicsFile);
    Path sibling =
        topicsFile.resolveSibling(
            LANGUAGE.matcher(topicsFile.getFileName().toString()).replaceFirst(".en.tsv"));
    boolean hasSibling = Files.exists(sibling) && !sibling.equals(topicsFile);
    Map<String, String> originals =
        TopicRows.read(hasSibling ? sibling : folder.resolve("topics.en.tsv"));
    boolean chinese = language == Language.CHINESE;
    String script = script(topicsFile);
    Map<String, Map<String, Integer>> judgments =
        judged ? Qrels.read(qrels(folder, topicsFile, language)) : Map.of();
    List<Topic> topics = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    translated.forEach(
        (id, text) -> {
          if (originals.containsKey(id) && (!judged || judgments.containsKey(id))) {
            Map<String, Integer> grades = judgments.getOrDefault(id, Map.of());
            topics.add(
                chinese
                    ? new Topic(id, originals.get(id), text, grades)
                    : new Topic(id, text, originals.get(id), grades));
          } else {
            leftOut.add(id);
          }
        });
    judgments.keySet().stream()
        .filter(id -> !translated.containsKey(id) && !originals.containsKey(id))
        .forEach(leftOut::add);
    if (topics.isEmpty()) {
      throw new InputException(
          topicsFile.toString(),
          judged
              ? "no topic has both an English text and a relevant document"
              : "no topic has an English text with the same id");
    }
    return new TestCollection(
        new DocFiles(folder.resolve(chinese ? "docs." + script + ".jsonl" : "docs.jsonl")),
        topics,
        leftOut);
  }

  /** Documents with no judgments, and a file whose rows have a query in both languages. */
  public static TestCollection ofPairs(DocSource docs, Path pairs, Language language)
      throws IOException {
    return new TestCollection(docs, QueryPairs.read(pairs, language), List.of());
  }

  /** The file that has a folder's judgments, if there are any. */
  public static Path qrels(Path folder, Path topicsFile, Language language) {
    Path own = folder.resolve("qrels.docs-" + script(topicsFile) + ".txt");
    return language == Language.CHINESE && Files.exists(own) ? own : folder.resolve("qrels.txt");
  }

  /** Whether the topics have their relevant documents. */
  public boolean isJudged() {
    return !topics.get(0).grades().isEmpty();
  }

  /** The script of a file of Chinese topics, as file names spell it. */
  static String script(Path topicsFile) {
    return topicsFile.getFileName().toString().contains("zh-Hant") ? "zh-Hant" : "zh-Hans";
  }

  /** What does not match between the files, and would change the scores with no other sign. */
  public List<String> warnings() throws IOException {
    Set<String> missing = new TreeSet<>();
    topics.forEach(topic -> missing.addAll(topic.grades().keySet()));
    docs.forEach(doc -> missing.remove(doc.id()));
    List<String> warnings = new ArrayList<>();
    warn(
        "topics left out for lack of a text in both languages or a relevant document",
        leftOut,
        warnings);
    warn("relevant documents that the collection lacks", missing, warnings);
    return warnings;
  }

  private static void warn(String what, Collection<String> ids, List<String> warnings) {
    if (!ids.isEmpty()) {
      warnings.add(what + ": " + ids.size() + ", such as '" + ids.iterator().next() + "'");
    }
  }
}
