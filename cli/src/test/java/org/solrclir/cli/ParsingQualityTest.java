package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.model.Language;

/** Prints the table of docs/evaluation.md, and holds the parser to it. */
class ParsingQualityTest {
  private final TripleParser parser = new TripleParser(CompiledLexicon.bundled());

  private record Score(int right, int found, int wanted) {
    double f1() {
      return 2.0 * right / (found + wanted);
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d | %.0f%% | %.0f%%",
          wanted,
          100.0 * right / found,
          100.0 * right / wanted);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ENGLISH, SUBJECT_VERB, 0.82",
    "ENGLISH, VERB_OBJECT, 0.82",
    "ENGLISH, ADJECTIVE_NOUN, 0.83",
    "ENGLISH, ADVERB_VERB, 0.71",
    "CHINESE, SUBJECT_VERB, 0.5",
    "CHINESE, VERB_OBJECT, 0.53",
    "CHINESE, ADJECTIVE_NOUN, 0.39",
    "CHINESE, ADVERB_VERB, 0.6"
  })
  void findsTheTriplesOfATreebank(Language language, Relation relation, double leastF1)
      throws IOException {
    List<Treebank.Tree> trees =
        Treebank.read(TestData.folder("ud-pud").resolve(language.code() + "_pud-ud-test.conllu"));
    int half = trees.size() / 2;
    Score development = score(trees.subList(0, half), language, relation);
    Score heldOut = score(trees.subList(half, trees.size()), language, relation);
    System.out.printf(
        Locale.ROOT, "| %s | %s | %s | %s |%n", language, relation, development, heldOut);
    assertTrue(heldOut.f1() >= leastF1, "F1 is " + heldOut.f1());
  }

  private Score score(List<Treebank.Tree> trees, Language language, Relation relation) {
    int right = 0;
    int found = 0;
    int wanted = 0;
    for (Treebank.Tree tree : trees) {
      List<Triple> unmatched = only(relation, tree.triples());
      wanted += unmatched.size();
      for (Triple triple : only(relation, parser.parse(tree.text(), language))) {
        Optional<Triple> match =
            unmatched.stream().filter(gold -> matches(gold, triple)).findFirst();
        match.ifPresent(unmatched::remove);
        right += match.isPresent() ? 1 : 0;
        found++;
      }
    }
    return new Score(right, found, wanted);
  }

  private static List<Triple> only(Relation relation, List<Triple> triples) {
    return triples.stream()
        .filter(triple -> triple.relation() == relation)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static boolean matches(Triple a, Triple b) {
    return a.relation() == b.relation()
        && overlap(a.head(), b.head())
        && overlap(a.dependent(), b.dependent());
  }

  /** The treebank cuts words in its own way, so the same word need not have the same ends. */
  private static boolean overlap(Triple.Word a, Triple.Word b) {
    return a.start() < b.end() && b.start() < a.end();
  }
}
