package org.solrclir.internal.collections;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.collections.TestCollection.Topic;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/** Reads one collection's topics, without judgments, to be asked of another's documents. */
public final class ForeignTopics {
  private ForeignTopics() {}

  /**
   * The topics of a folder that have a text in both languages. Each id starts with the folder's
   * name.
   *
   * @param ownTopics the Chinese topics of the collection that is searched. Their script is used if
   *     the folder has it, and otherwise the other one.
   * @param language that of the documents that are searched
   */
  public static List<Topic> read(Path folder, Path ownTopics, Language language)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "no such folder");
    }
    Path file =
        List.of(TestCollection.script(ownTopics), "zh-Hans", "zh-Hant").stream()
            .map(script -> folder.resolve("topics." + script + ".tsv"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        folder.toString(), "has no topics.zh-Hans.tsv or topics.zh-Hant.tsv"));
    Map<String, String> chinese = TopicRows.read(file);
    Map<String, String> english = TopicRows.read(folder.resolve("topics.en.tsv"));
    Map<String, String> translated = language == Language.CHINESE ? english : chinese;
    Map<String, String> monolingual = language == Language.CHINESE ? chinese : english;
    String prefix = folder.toAbsolutePath().normalize().getFileName() + "/";
    List<Topic> topics =
        chinese.keySet().stream()
            .filter(english::containsKey)
            .map(id -> new Topic(prefix + id, translated.get(id), monolingual.get(id), Map.of()))
            .toList();
    if (topics.isEmpty()) {
      throw new InputException(file.toString(), "no topic has an English text with the same id");
    }
    return topics;
  }
}
