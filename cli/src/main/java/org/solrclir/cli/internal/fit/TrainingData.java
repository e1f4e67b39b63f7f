package org.solrclir.cli.internal.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.solrclir.cli.internal.eval.NameList;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.fitting.TrainingSet;
import org.solrclir.internal.fitting.Twin;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.formats.TranslationMemory;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.segment.ChineseTokenizer;
import org.solrclir.text.InputException;

/**
 * The training sets in a folder of collections, in both directions. Each collection's topics are
 * asked of its own documents. Short topics, names and single words are also asked of the other
 * collections' documents, where they mostly have no answer.
 */
public final class TrainingData {
  // The most queries of each kind that one index is asked.
  private static final int OWN_TOPICS = 400;
  private static final int FOREIGN_TOPICS = 30;
  private static final int OWN_WORDS = 100;
  private static final int FOREIGN_WORDS = 25;
  private static final int SENTENCES = 400;
  private static final int NAMES = 600;

  private static final int MAX_FOREIGN_LENGTH = 4;
  private static final int MAX_SENTENCE_LENGTH = 60;
  private static final int INDEXED_SENTENCES = 10_000;
  private static final int INDEXED_NAMES = 1500;

  /** Not the seed with which names are evaluated. */
  private static final long SEED = 7;

  /** A test collection in one direction, with its documents indexed. */
  public record Task(
      String name, Language documents, SmallIndex index, List<TestCollection.Topic> topics) {}

  private final SmallIndex.Source indexes;
  private final List<Task> tasks = new ArrayList<>();
  private final List<TrainingSet> sets = new ArrayList<>();

  /** Reads the test collections in a folder, and its folders {@code parallel} and {@code names}. */
  public TrainingData(Path folder, SmallIndex.Source indexes) throws IOException {
    this.indexes = indexes;
    Map<String, List<SentencePair>> foreign = new TreeMap<>();
    for (Path collection : list(folder, path -> Files.exists(path.resolve("qrels.txt")))) {
      foreign.put(collection.getFileName().toString(), addCollection(collection));
    }
    if (tasks.isEmpty()) {
      throw new InputException(folder.toString(), "no folder in it has a qrels.txt");
    }
    for (Path file : list(folder.resolve("parallel"), path -> path.toString().endsWith(".tsv"))) {
      foreign.computeIfAbsent("parallel", key -> new ArrayList<>()).addAll(addSentences(file));
    }
    for (Path file :
        list(
            folder.resolve("names"),
            path -> path.getFileName().toString().matches("(people|places)\\.tsv"))) {
      foreign.computeIfAbsent("names", key -> new ArrayList<>()).addAll(addNames(file));
    }
    Random random = new Random(SEED);
    for (Task task : tasks) {
      foreign.forEach(
          (name, pairs) -> {
            boolean own = name.equals(task.name);
            Set<String> collections = own ? Set.of(name) : Set.of(name, task.name);
            List<SentencePair> asked =
                new ArrayList<>(
                    sample(
                        pairs.stream()
                            .filter(
                                pair ->
                                    !own && pair.english().split(" ").length <= MAX_FOREIGN_LENGTH)
                            .toList(),
                        FOREIGN_TOPICS,
                        random));
            for (SentencePair pair : sample(pairs, own ? OWN_WORDS : FOREIGN_WORDS, random)) {
              oneWord(pair, task.documents.other(), random).ifPresent(asked::add);
            }
            add(collections, task.index, task.documents, asked);
          });
    }
  }

  public List<Task> tasks() {
    return tasks;
  }

  public List<TrainingSet> sets() {
    return sets;
  }

  /** Adds a collection's own topics, and returns them all. */
  private List<SentencePair> addCollection(Path folder) throws IOException {
    String name = folder.getFileName().toString();
    List<Path> scripts =
        list(folder, path -> path.getFileName().toString().matches("topics\\.zh-Han[st]\\.tsv"));
    List<TestCollection.Topic> topics = new ArrayList<>();
    for (Path script : scripts) {
      topics.addAll(TestCollection.read(folder, script, Language.ENGLISH).topics());
    }
    if (topics.isEmpty()) {
      throw new InputException(folder.toString(), "it has no Chinese topics");
    }
    addTask(name, Language.ENGLISH, new DocFiles(folder.resolve("docs.jsonl")), topics);
    for (Path script : scripts) {
      if (Files.exists(
          folder.resolve(
              script.getFileName().toString().replace("topics", "docs").replace("tsv", "jsonl")))) {
        TestCollection chinese = TestCollection.read(folder, script, Language.CHINESE);
        addTask(name, Language.CHINESE, chinese.docs(), chinese.topics());
        break;
      }
    }
    return pairs(topics, Language.ENGLISH);
  }

  private void addTask(
      String name, Language documents, DocSource docs, List<TestCollection.Topic> topics)
      throws IOException {
    Task task = new Task(name, documents, indexes.of(docs, documents), topics);
    tasks.add(task);
    add(
        Set.of(name),
        task.index,
        documents,
        sample(pairs(topics, documents), OWN_TOPICS, new Random(SEED)));
  }

  /** The sentences that are asked are not indexed, or each would find its own translation. */
  private List<SentencePair> addSentences(Path file) throws IOException {
    List<SentencePair> all = new ArrayList<>();
    TranslationMemory.read(file, all::add);
    Collections.shuffle(all, new Random(SEED));
    int indexed = Math.min(INDEXED_SENTENCES, all.size() / 2);
    List<SentencePair> asked =
        all.stream()
            .skip(indexed)
            .filter(pair -> pair.english().length() <= MAX_SENTENCE_LENGTH)
            .limit(SENTENCES)
            .toList();
    addPairs("parallel", all.subList(0, indexed), asked);
    return asked;
  }

  private List<SentencePair> addNames(Path file) throws IOException {
    List<SentencePair> names =
        NameList.read(file).sample(INDEXED_NAMES, SEED).stream()
            .map(name -> new SentencePair(name.latin(), name.chinese(), Region.ANY))
            .toList();
    addPairs("names", names, names.stream().limit(NAMES).toList());
    return names;
  }

  private void addPairs(String name, List<SentencePair> indexed, List<SentencePair> asked)
      throws IOException {
    for (Language documents : Language.values()) {
      List<Doc> docs =
          indexed.stream().map(pair -> new Doc("", "", side(pair, documents))).toList();
      add(Set.of(name), indexes.of(DocSource.of(docs), documents), documents, asked);
    }
  }

  private void add(
      Set<String> collections, SmallIndex index, Language documents, List<SentencePair> pairs) {
    sets.add(
        new TrainingSet(
            collections,
            index.reader(),
            index.fields(),
            pairs.stream()
                .map(pair -> new Twin(side(pair, documents.other()), side(pair, documents)))
                .toList()));
  }

  /** The pair with one side cut down to one of its longer words, as people type them. */
  private static Optional<SentencePair> oneWord(
      SentencePair pair, Language language, Random random) {
    List<String> words = new ArrayList<>();
    CutWord.forEach(
        new ChineseTokenizer(), side(pair, language), word -> words.add(word.written()));
    words.removeIf(
        word ->
            Languages.of(word) != language
                || word.length() < (language == Language.CHINESE ? 2 : 4));
    return sample(words, 1, random).stream()
        .findAny()
        .map(
            word ->
                language == Language.CHINESE
                    ? new SentencePair(pair.english(), word, Region.ANY)
                    : new SentencePair(word, pair.chinese(), Region.ANY));
  }

  private static List<SentencePair> pairs(List<TestCollection.Topic> topics, Language documents) {
    return topics.stream()
        .map(
            topic ->
                documents == Language.ENGLISH
                    ? new SentencePair(topic.monolingual(), topic.text(), Region.ANY)
                    : new SentencePair(topic.text(), topic.monolingual(), Region.ANY))
        .toList();
  }

  private static String side(SentencePair pair, Language language) {
    return language == Language.ENGLISH ? pair.english() : pair.chinese();
  }

  private static <T> List<T> sample(List<T> all, int size, Random random) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, Math.min(size, all.size()));
  }

  /** A folder's entries in order; none if it is missing. */
  private static List<Path> list(Path folder, Predicate<Path> wanted) throws IOException {
    try (Stream<Path> entries = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return entries.filter(wanted).sorted().toList();
    }
  }
}
