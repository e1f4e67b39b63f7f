package org.solrclir.internal.lang.zh.syntax;

import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.DEGREES;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.LOCALIZERS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.TIMES;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.TIME_UNITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.internal.syntax.Triple;

/**
 * Reads the triples off a tagged Chinese clause. A noun phrase ends in its head, so a verb's object
 * is the end of the phrase after it, and its subject the end of the phrase before its adverbials.
 */
public final class ChineseRelations {
  private static final int NONE = -1;

  /** What may follow a verb as a part of it. */
  private static final Set<String> COMPLEMENTS =
      Set.of("到", "出", "成", "为", "给", "于", "上", "下", "起", "来");

  private static final Set<String> OBJECT_MARKERS = Set.of("把", "将");
  private static final Set<String> PASSIVE_MARKERS = Set.of("被", "由");

  /** Particles that may stand between a subject and its verb. */
  private static final Set<String> PREVERBAL = Set.of("地", "所", "们", "在", "等");

  /** Verbs whose complement is a clause. */
  private static final Set<String> REPORTING =
      Set.of(
          "说", "认为", "表示", "指出", "相信", "知道", "觉得", "希望", "称", "声称", "表明", "意味着", "确保", "以为", "发现",
          "让", "使", "令", "使得", "要求", "帮助", "允许", "导致");

  private final List<Token> tokens;
  private final List<Triple> triples = new ArrayList<>();

  private ChineseRelations(List<Token> tokens) {
    this.tokens = tokens;
  }

  public static List<Triple> of(List<Token> clause) {
    ChineseRelations relations = new ChineseRelations(clause);
    for (int i = 0; i < clause.size(); i++) {
      if (clause.get(i).is(Tag.VERB)) {
        relations.readLeft(i);
        relations.add(i, Relation.VERB_OBJECT, relations.object(i));
      } else if (clause.get(i).is(Tag.ADJ)) {
        relations.add(relations.modified(i), Relation.ADJECTIVE_NOUN, i);
      }
    }
    return relations.triples;
  }

  private Token at(int index) {
    return Token.at(tokens, index);
  }

  private void add(int head, Relation relation, int dependent) {
    if (head != NONE && dependent != NONE) {
      triples.add(new Triple(at(head).word(), relation, at(dependent).word()));
    }
  }

  private boolean isNominal(int i) {
    return at(i).tag().isNoun() || at(i).is(Tag.PRON);
  }

  /** Whether the token can stand in a noun phrase. */
  private boolean isInPhrase(int i) {
    return switch (at(i).tag()) {
      case NOUN, PROPN, PRON, NUM, DET, ADJ -> true;
      case ADV -> at(i).in(DEGREES) && at(i + 1).is(Tag.ADJ);
      case PART ->
          at(i).is("的")
              || at(i).is("之")
              || at(i).is("们")
              || at(i).is("等")
              || (at(i).in(LOCALIZERS) && at(i + 1).is("的"));
      default -> false;
    };
  }

  /** The last noun of the run that an adjective stands before. */
  private int modified(int adjective) {
    int next = at(adjective + 1).is("的") ? adjective + 2 : adjective + 1;
    while (at(next).is(Tag.ADJ)) {
      next++;
    }
    int head = NONE;
    while (at(next).tag().isNoun()) {
      head = next++;
    }
    return head;
  }

  private int object(int verb) {
    int from = verb + 1;
    while (at(from).in(ASPECTS)
        || (from == verb + 1 && at(from).in(COMPLEMENTS) && !at(from).is(Tag.VERB))) {
      from++;
    }
    if (at(from).is("的")) {
      return NONE;
    }
    // With an aspect marker the verb is the clause's own, and its object runs on over 的.
    boolean main = from > verb + 1 || !(precedesPredicate(from) || isEmbedded(verb));
    int head = NONE;
    int end = from;
    for (; isInPhrase(end); end++) {
      if (at(end).is("的") && head == end - 1 && !main) {
        return head;
      }
      head = isNominal(end) ? end : head;
    }
    if (REPORTING.contains(at(verb).form()) && end < tokens.size()) {
      return NONE;
    }
    boolean interrupted =
        at(end).is(Tag.VERB) || at(end).is(Tag.ADP) || at(end).is(Tag.ADV) || at(end).is("所");
    if (interrupted && end > from && (head == NONE || from > verb + 1)) {
      return afterRelativeClause(end, head);
    }
    return head;
  }

  /** The noun that a clause starting here modifies, if it ends in 的. */
  private int afterRelativeClause(int from, int otherwise) {
    for (int i = from; i < tokens.size(); i++) {
      if (at(i).is("的")) {
        int head = modified(i - 1);
        return head == NONE ? otherwise : head;
      }
    }
    return otherwise;
  }

  /** Whether a verb stands inside a noun phrase or a prepositional one. */
  private boolean isEmbedded(int verb) {
    Token before = at(verb - 1);
    return before.is(Tag.ADP)
        || before.is(Tag.DET)
        || before.is(Tag.NUM)
        || before.in(ASPECTS)
        || before.is("是");
  }

  private int firstConjunct(int opener, int last) {
    return IntStream.range(opener + 1, last)
        .filter(i -> isNominal(i) && at(i + 1).is(Tag.CCONJ))
        .findFirst()
        .orElse(last);
  }

  /** Whether a predicate follows the noun phrase that starts here. */
  private boolean precedesPredicate(int from) {
    int end = from;
    while (isInPhrase(end)) {
      end++;
    }
    return at(end).is(Tag.VERB) || at(end).is(Tag.AUX) || at(end).is(Tag.ADV);
  }

  /** Walks left from a verb over its adverbials, to its subject. */
  private void readLeft(int verb) {
    Relation role = Relation.SUBJECT_VERB;
    int i = verb - 1;
    while (isAdverbial(i) || endsPhrase(i)) {
      int opener = endsPhrase(i) ? opener(i) : i;
      Token marker = at(opener);
      if (marker.in(PASSIVE_MARKERS)) {
        role = Relation.VERB_OBJECT;
      }
      if (!endsPhrase(i)) {
        add(verb, Relation.ADVERB_VERB, at(i).is(Tag.ADV) ? i : NONE);
      } else if (marker.in(OBJECT_MARKERS) || marker.in(PASSIVE_MARKERS)) {
        Relation marked = marker.in(OBJECT_MARKERS) ? Relation.VERB_OBJECT : Relation.SUBJECT_VERB;
        add(verb, marked, isNominal(i) ? i : NONE);
      } else if (!marker.is(Tag.ADP)) {
        if (!isCircumstance(at(i))) {
          add(verb, role, subject(opener, i));
          return;
        }
        opener = i;
      }
      i = opener - 1;
    }
  }

  private boolean isAdverbial(int i) {
    return switch (at(i).tag()) {
      case ADV, ADJ, X -> true;
      case AUX -> !at(i).form().endsWith("是");
      default -> at(i).in(PREVERBAL);
    };
  }

  private boolean endsPhrase(int i) {
    return isNominal(i) || at(i).in(LOCALIZERS) || at(i).is(Tag.NUM) || at(i).is(Tag.DET);
  }

  private static boolean isCircumstance(Token last) {
    return last.in(TIME_UNITS) || last.in(TIMES) || last.in(LOCALIZERS);
  }

  /** The head of the phrase before a verb, unless it is the object of an earlier one. */
  private int subject(int opener, int last) {
    boolean taken =
        at(opener).in(ASPECTS) || (at(opener).is(Tag.VERB) && !at(opener).in(REPORTING));
    boolean actor = isNominal(last) || (at(last).is(Tag.DET) && last == 0);
    return actor && !taken ? firstConjunct(opener, last) : NONE;
  }

  /** The position before the phrase that ends here. */
  private int opener(int last) {
    // A localizer closes what a preposition opened, whatever stands between them.
    for (int i = last - 1; i >= 0 && at(last).in(LOCALIZERS); i--) {
      if (at(i).is(Tag.ADP)) {
        return i;
      }
    }
    int i = last - 1;
    while (isInPhrase(i) || at(i).is(Tag.CCONJ)) {
      i--;
    }
    return i;
  }
}
