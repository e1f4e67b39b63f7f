package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.pipeline.Proposer;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.internal.triples.ParsedQuery;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.internal.triples.TripleStrategy;
import org.solrclir.internal.triples.TripleTable;
import org.solrclir.internal.triples.TripleTerms;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Candidate;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.segment.ChineseTokenizerFactory;
import org.solrclir.select.Choice;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** The comparison of Gao et al. (2002, table 3), on verb-object pairs from aligned sentences. */
class VerbObjectTest {
  private static final int FOLDS = 10;
  private static final LayeredLexicon LEXICON = LayeredLexicon.bundled();
  private static final TripleParser PARSER = new TripleParser(LEXICON.compiled());

  private record Pair(String verb, String object) {}

  private record Row(String english, String chinese) {}

  /** The pairs to translate, the counts, and which of a word's senses the methods choose among. */
  private record Trial(
      Map<Pair, Set<Pair>> answers, Corpus corpus, UnaryOperator<List<Sense>> shortlist) {}

  /** How many pairs a method got right: of all, and of those that the dictionary can get right. */
  private record Score(double all, double listed, int expanded, int expandedRight) {}

  @Test
  void triplesTranslateVerbsAndObjectsBest() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String file : List.of("tatoeba.tsv", "python-docs.tsv")) {
      for (String line : Files.readAllLines(TestData.folder("parallel").resolve(file))) {
        String[] cells = line.split("\t");
        rows.add(new Row(cells[0], LEXICON.compiled().folding().fold(cells[1])));
      }
    }
    Map<Boolean, List<Row>> split =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    row -> Math.floorMod(row.english().hashCode(), FOLDS) == 0));
    Set<String> heldOut = split.get(true).stream().map(Row::chinese).collect(Collectors.toSet());
    Map<Pair, Set<Pair>> answers = answers(split.get(true));
    try (Analyzer analyzer =
            CustomAnalyzer.builder().withTokenizer(ChineseTokenizerFactory.class).build();
        DirectoryReader reader =
            index(
                analyzer,
                split.get(false).stream()
                    .map(Row::chinese)
                    .filter(text -> !heldOut.contains(text))
                    .distinct()
                    .toList())) {
      Corpus corpus = new IndexCorpus(reader, List.of(new SearchField("text", 1, analyzer)));
      Optional<TripleTable> wordNet =
          Optional.of(TripleTable.bundled(Language.ENGLISH).orElseThrow());
      long listed = answers.entrySet().stream().filter(VerbObjectTest::isListed).count();
      System.out.printf(
          Locale.ROOT,
          "%d pairs, %d of them within the dictionary; %d sentences counted%n",
          answers.size(),
          listed,
          reader.numDocs());
      System.out.println("Among the main senses, as in a query:");
      compare(new Trial(answers, corpus, Proposer::mainSenses), wordNet);
      System.out.println("Among all senses:");
      compare(new Trial(answers, corpus, UnaryOperator.identity()), wordNet);
    }
  }

  private static void compare(Trial trial, Optional<TripleTable> wordNet) throws IOException {
    score("first sense", "first", trial, wordNet);
    Score a = score("A, most frequent (paper: 42%)", "frequent", trial, wordNet);
    Score b = score("B, co-occurrence (paper: 55%)", "decay", trial, wordNet);
    Score c = score("C, triples (paper: 74%)", "triple", trial, wordNet);
    score("C, by the lexicon's weights", "triple", trial, Optional.empty());
    assertTrue(c.all() > b.all() && b.all() > a.all(), List.of(a, b, c).toString());
  }

  /**
   * The translations that people gave each English pair. Two sentences yield one if each has just
   * one verb with an object, and the dictionary pairs the objects; it has no say in the verbs.
   */
  private static Map<Pair, Set<Pair>> answers(List<Row> rows) {
    Map<Pair, Set<Pair>> answers = new HashMap<>();
    for (Row row : rows) {
      List<Pair> english = pairs(row.english(), Language.ENGLISH);
      List<Pair> chinese = pairs(row.chinese(), Language.CHINESE);
      if (english.size() == 1
          && chinese.size() == 1
          && !senses(english.get(0).verb()).isEmpty()
          && lists(english.get(0).object(), chinese.get(0).object())) {
        answers.computeIfAbsent(english.get(0), pair -> new HashSet<>()).add(chinese.get(0));
      }
    }
    return answers;
  }

  private static List<Pair> pairs(String sentence, Language language) {
    return PARSER.parse(sentence, language).stream()
        .filter(triple -> triple.relation() == Relation.VERB_OBJECT)
        .map(triple -> new Pair(triple.head().lemma(), triple.dependent().lemma()))
        .toList();
  }

  private static List<Sense> senses(String word) {
    return LEXICON.senses(Language.ENGLISH, word, Region.ANY).stream()
        .filter(sense -> sense.origin() == Origin.DICTIONARY)
        .toList();
  }

  private static boolean lists(String english, String chinese) {
    return senses(english).stream().anyMatch(sense -> LEXICON.key(sense.text()).equals(chinese));
  }

  private static boolean isListed(Map.Entry<Pair, Set<Pair>> answer) {
    return answer.getValue().stream().anyMatch(pair -> lists(answer.getKey().verb(), pair.verb()));
  }

  private static DirectoryReader index(Analyzer analyzer, List<String> sentences)
      throws IOException {
    FieldType counted = new FieldType();
    counted.setTokenized(false);
    counted.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String sentence : sentences) {
        List<Field> fields =
            new ArrayList<>(List.of(new TextField("text", sentence, Field.Store.NO)));
        TripleTerms.of(sentence, PARSER)
            .forEach(term -> fields.add(new Field(TripleField.NAME, term, counted)));
        writer.addDocument(fields);
      }
    }
    return DirectoryReader.open(directory);
  }

  private static Score score(
      String label, String strategy, Trial trial, Optional<TripleTable> usage) throws IOException {
    Map<Pair, Set<Pair>> answers = trial.answers();
    int right = 0;
    int expanded = 0;
    int expandedRight = 0;
    int listedRight = 0;
    for (Map.Entry<Pair, Set<Pair>> answer : answers.entrySet()) {
      List<Candidate> chosen = translate(answer.getKey(), Strategies.named(strategy), trial, usage);
      int point =
          answer
                  .getValue()
                  .contains(
                      new Pair(
                          LEXICON.key(chosen.get(0).text()), LEXICON.key(chosen.get(1).text())))
              ? 1
              : 0;
      right += point;
      listedRight += isListed(answer) ? point : 0;
      if (chosen.stream().anyMatch(candidate -> candidate.origin() == Origin.TRIPLE)) {
        expanded++;
        expandedRight += point;
      }
    }
    long listed = answers.entrySet().stream().filter(VerbObjectTest::isListed).count();
    Score score =
        new Score(
            100.0 * right / answers.size(), 100.0 * listedRight / listed, expanded, expandedRight);
    System.out.printf(
        Locale.ROOT,
        "%-32s %5.1f%% of all, %5.1f%% within the dictionary; %d expanded, %d rightly%n",
        label,
        score.all(),
        score.listed(),
        score.expanded(),
        score.expandedRight());
    return score;
  }

  private static List<Candidate> translate(
      Pair pair, Strategy strategy, Trial trial, Optional<TripleTable> usage) throws IOException {
    List<Choice> choices =
        List.of(
            new Choice(pair.verb(), 0, 1, trial.shortlist().apply(senses(pair.verb()))),
            new Choice(pair.object(), 1, 2, trial.shortlist().apply(senses(pair.object()))));
    Triple triple =
        new Triple(
            new Triple.Word(pair.verb(), 0, 1),
            Relation.VERB_OBJECT,
            new Triple.Word(pair.object(), 1, 2));
    ParsedQuery query = new ParsedQuery(Language.ENGLISH, List.of(triple), LEXICON, usage);
    Strategy parsed =
        strategy instanceof TripleStrategy<?> triples
            ? (Strategy) triples.withParser((text, lexicon) -> query)
            : strategy;
    return parsed
        .forQuery("", LEXICON)
        .select(choices, new CorpusStatistics(trial.corpus()))
        .segments()
        .stream()
        .map(segment -> segment.candidates().get(0))
        .toList();
  }
}
