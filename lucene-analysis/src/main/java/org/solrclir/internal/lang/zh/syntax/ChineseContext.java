package org.solrclir.internal.lang.zh.syntax;

import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.DEGREES;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.LOCALIZERS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.TIME_UNITS;

import java.util.List;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** What the words around a Chinese word suggest of its class. */
final class ChineseContext {
  private ChineseContext() {}

  /** The factor by which a clause favours a tag for the word at one position. */
  static double fit(List<Token> clause, int i, Tag tag) {
    return fitAfter(Token.at(clause, i - 1), tag)
        * fitBefore(Token.at(clause, i + 1), tag)
        * (tag == Tag.VERB ? needForVerb(clause, i) : 1);
  }

  /** After a noun, what could be a clause's second verb is more often a noun too. */
  private static double needForVerb(List<Token> clause, int i) {
    boolean other = false;
    for (int j = 0; j < clause.size() && !other; j++) {
      other = j != i && (clause.get(j).is(Tag.VERB) || clause.get(j).is(Tag.AUX));
    }
    return other && Token.at(clause, i - 1).tag().isNoun() ? 0.4 : 1;
  }

  /** The factor by which the word before favours a tag. */
  private static double fitAfter(Token before, Tag tag) {
    if (before.in(DEGREES)) {
      return tag == Tag.ADJ ? 10 : tag.isNoun() ? 0.1 : 1;
    }
    if (before.is("的") || before.is("之")) {
      return tag == Tag.VERB ? 0.01 : tag == Tag.ADV ? 0.1 : 1;
    }
    if (before.is("地") || before.is("所") || before.is("来")) {
      return tag == Tag.VERB ? 10 : 1;
    }
    if (before.in(ASPECTS)) {
      return tag == Tag.VERB ? 0.1 : 1;
    }
    if (tag != Tag.VERB) {
      return 1;
    }
    return switch (before.tag()) {
      case ADV -> 20;
      // A noun may follow the copula, and the agent may follow 被.
      case AUX -> before.form().endsWith("是") ? 0.7 : before.is("被") ? 2 : 10;
      case PRON, SCONJ, PROPN -> 3;
      case PUNCT -> 2;
      case DET -> 0.15;
      case ADJ, ADP -> 0.4;
      case NUM -> before.in(TIME_UNITS) ? 2 : 0.2;

      default -> 1;
    };
  }

  /** The factor by which the word after, with the tag that it has alone, favours a tag. */
  private static double fitBefore(Token after, Tag tag) {
    if (after.in(ASPECTS)) {
      return tag == Tag.VERB ? 30 : 1;
    }
    if (after.is("地")) {
      return tag == Tag.ADV ? 100 : 1;
    }
    if (after.is("的")) {
      return tag == Tag.ADJ ? 2 : tag == Tag.ADV ? 0.2 : 1;
    }
    return switch (tag) {
      case VERB ->
          switch (after.tag()) {
            case PRON, DET, NUM -> 4;
            case AUX, ADV, CCONJ -> 0.3;
            case PUNCT -> 0.6;
            default -> after.in(LOCALIZERS) ? 0.4 : 1;
          };
      case ADV -> after.is(Tag.VERB) ? 4 : after.tag().isNoun() || after.is(Tag.PUNCT) ? 0.2 : 1;
      case ADJ -> after.is(Tag.NOUN) ? 1.5 : 0.7;
      default -> 1;
    };
  }
}
