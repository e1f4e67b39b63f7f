package org.solrclir.syntax;

import static org.solrclir.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.syntax.ChineseFunctionWords.DEGREES;
import static org.solrclir.syntax.ChineseFunctionWords.LOCALIZERS;
import static org.solrclir.syntax.ChineseFunctionWords.TIME_UNITS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads the triples off a tagged Chinese clause. A noun phrase ends in its head, so a verb's object
 * is the end of the phrase after it, and its subject the end of the phrase before its adverbials.
 */
final class ChineseRelations {
  private static final int NONE = -1;

  /** What may follow a verb as a part of it. */
  private static final Set<String> COMPLEMENTS =
      Set.of("到", "出", "成", "为", "给", "于", "上", "下", "起", "来");

  /** Verbs whose complement is a clause. */
  private static final Set<String> REPORTING =
      Set.of("说", "认为", "表示", "指出", "相信", "知道", "觉得", "希望", "称", "声称", "表明", "意味着", "确保");

  private final List<Token> tokens;
  private final List<Triple> triples = new ArrayList<>();

  private ChineseRelations(List<Token> tokens) {
    this.tokens = tokens;
  }

  static List<Triple> of(List<Token> clause) {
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
      case PART -> at(i).is("的") || at(i).is("之") || at(i).is("们");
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
    boolean main = from > verb + 1 || !precedesPredicate(from);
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
    return head;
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
    int next = verb - 1;
    while (next >= 0) {
      int i = next--;
      Token token = at(i);
      if (token.is(Tag.ADV)) {
        add(verb, Relation.ADVERB_VERB, i);
      } else if (token.is("被")) {
        role = Relation.VERB_OBJECT;
      } else if (isNominal(i) || token.in(LOCALIZERS) || token.is(Tag.NUM)) {
        int opener = opener(i);
        if (at(opener).is("把") || at(opener).is("将")) {
          add(verb, Relation.VERB_OBJECT, isNominal(i) ? i : NONE);
        } else if (at(opener).is("被") || at(opener).is("由")) {
          add(verb, Relation.SUBJECT_VERB, isNominal(i) ? i : NONE);
          role = Relation.VERB_OBJECT;
        } else if (!at(opener).is(Tag.ADP)) {
          if (token.in(TIME_UNITS)) {
            continue;
          }
          boolean taken =
              at(opener).in(ASPECTS)
                  || (at(opener).is(Tag.VERB) && !REPORTING.contains(at(opener).form()));
          add(verb, role, isNominal(i) && !taken ? i : NONE);
          return;
        }
        next = opener - 1;
      } else if (token.form().endsWith("是")
          || !(token.is(Tag.AUX)
              || token.is("地")
              || token.is("所")
              || token.is("们")
              || token.is("在"))) {
        return;
      }
    }
  }

  /** The position before the phrase that ends here. */
  private int opener(int last) {
    int i = last - 1;
    while (isInPhrase(i) || at(i).is(Tag.CCONJ)) {
      i--;
    }
    return i;
  }
}
