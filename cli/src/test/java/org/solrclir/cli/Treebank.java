package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.internal.syntax.Triple;

/** The triples that the trees of a CoNLL-U file hold. */
final class Treebank {
  private static final String TEXT = "# text = ";

  private Treebank() {}

  /** A sentence and its triples. */
  record Tree(String text, List<Triple> triples) {}

  private record Node(
      int id, String tag, String features, int head, String label, Triple.Word word) {}

  static List<Tree> read(Path file) throws IOException {
    List<Tree> trees = new ArrayList<>();
    for (String block : Files.readString(file).split("\n\n")) {
      String text =
          block
              .lines()
              .filter(line -> line.startsWith(TEXT))
              .findFirst()
              .orElseThrow()
              .substring(TEXT.length());
      List<Node> nodes = new ArrayList<>();
      int end = 0;
      for (String line : block.lines().filter(line -> line.matches("\\d+\t.*")).toList()) {
        String[] row = line.split("\t");
        int start = Math.max(end, text.indexOf(row[1], end));
        end = start + row[1].length();
        nodes.add(
            new Node(
                Integer.parseInt(row[0]),
                row[3],
                row[5],
                Integer.parseInt(row[6]),
                row[7],
                new Triple.Word(row[2], start, end)));
      }
      trees.add(
          new Tree(text, nodes.stream().flatMap(node -> triple(nodes, node).stream()).toList()));
    }
    return trees;
  }

  private static Optional<Triple> triple(List<Node> nodes, Node node) {
    if (node.head == 0) {
      return Optional.empty();
    }
    Node head = nodes.get(node.head - 1);
    boolean antecedent =
        node.features.contains("PronType=Rel")
            && node.tag.equals("PRON")
            && head.label.equals("acl:relcl");
    Triple.Word dependent = wholeName(nodes, antecedent ? nodes.get(head.head - 1) : node);
    return Optional.ofNullable(relation(nodes, head, node))
        .map(relation -> new Triple(wholeName(nodes, head), relation, dependent));
  }

  private static Relation relation(List<Node> nodes, Node head, Node node) {
    if (head.tag.equals("NOUN") || head.tag.equals("PROPN")) {
      return node.label.equals("amod") && node.tag.equals("ADJ") ? Relation.ADJECTIVE_NOUN : null;
    }
    if (!head.tag.equals("VERB")
        || head.word.lemma().equals("be")
        || head.word.lemma().equals("是")) {
      return null;
    }
    return switch (node.label) {
      case "nsubj", "obl:agent" -> Relation.SUBJECT_VERB;
      case "obj", "nsubj:pass", "obl:patient" -> Relation.VERB_OBJECT;
      case "advmod" -> node.tag.equals("ADV") ? Relation.ADVERB_VERB : null;
      case "obl" -> prepositional(nodes, head, node);
      default -> null;
    };
  }

  /** A preposition straight after a verb, or after its particle, counts as a part of the verb. */
  private static Relation prepositional(List<Node> nodes, Node verb, Node noun) {
    int next =
        verb.id < nodes.size() && nodes.get(verb.id).label.equals("compound:prt")
            ? verb.id + 1
            : verb.id;
    if (next >= nodes.size()
        || nodes.get(next).head != noun.id
        || !nodes.get(next).label.equals("case")) {
      return null;
    }
    boolean agent =
        nodes.get(next).word.lemma().equals("by") && verb.features.contains("VerbForm=Part");
    return agent ? Relation.SUBJECT_VERB : Relation.VERB_OBJECT;
  }

  /** The treebank heads a name of several words by its first, where any of them will do. */
  private static Triple.Word wholeName(List<Node> nodes, Node node) {
    int end =
        nodes.stream()
            .filter(part -> part.head == node.id && part.label.startsWith("flat"))
            .mapToInt(part -> part.word.end())
            .reduce(node.word.end(), Math::max);
    return new Triple.Word(node.word.lemma(), node.word.start(), end);
  }
}
