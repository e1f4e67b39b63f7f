package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.solrclir.internal.gist.GistPhrase.Kind;
import org.solrclir.internal.syntax.Token;

/**
 * Puts a sentence's phrases in Chinese order, in which what modifies comes first. Each rule goes
 * through the sentence from the right, so that a phrase is complete before it moves.
 */
final class StructuralTransfer {
  private static final Set<String> RELATIVES = Set.of("that", "which", "who", "whom");
  private static final Set<String> QUESTION_WORDS =
      Set.of("what", "who", "where", "why", "how", "when", "which", "whose");

  /** Prepositions whose phrases follow the verb in Chinese too. */
  private static final Set<String> COMPLEMENTS =
      Set.of("to", "into", "onto", "as", "such", "instead", "rather", "than", "until", "of");

  private static final Set<String> FINAL_ADVERBS = Set.of("ago", "here", "there", "etc.");

  /** What prepositions mean before a number. */
  private static final Map<String, String> APPROXIMATE =
      Map.of("about", "大约", "around", "大约", "over", "超过");

  private static final Set<String> PLACES = Set.of("in", "on", "at", "of");

  /** A sentinel for positions beyond either end of the sentence. */
  private static final GistPhrase EDGE =
      GistPhrase.of(GistWord.verbatim(Token.EDGE, WordRole.PUNCTUATION));

  private final List<GistPhrase> phrases;

  private StructuralTransfer(List<GistPhrase> phrases) {
    this.phrases = new ArrayList<>(phrases);
  }

  static List<GistWord> reorder(List<GistPhrase> phrases) {
    StructuralTransfer sentence = new StructuralTransfer(phrases);
    sentence.question();
    sentence.apply(
        sentence::nounModifier,
        sentence::genitive,
        sentence::coordination,
        sentence::preposition,
        sentence::predicate);
    sentence.apply(sentence::subordinateClause);
    return sentence.phrases.stream().flatMap(phrase -> phrase.words().stream()).toList();
  }

  private void apply(IntConsumer... rules) {
    for (int i = phrases.size() - 1; i >= 0; i--) {
      for (IntConsumer rule : rules) {
        rule.accept(i);
      }
    }
  }

  private GistPhrase at(int i) {
    return i < 0 || i >= phrases.size() ? EDGE : phrases.get(i);
  }

  private void replace(int from, int count, GistPhrase phrase) {
    phrases.subList(from + 1, from + count).clear();
    phrases.set(from, phrase);
  }

  /** A question has the order of a statement, and 吗 unless it has a question word. */
  private void question() {
    int last = phrases.size() - 1;
    if (!at(last).head().is("?")) {
      return;
    }
    boolean open = at(0).words().stream().anyMatch(word -> word.in(QUESTION_WORDS));
    int verb = open ? 1 : 0;
    if (at(verb).is(Kind.VERB) && at(verb + 1).is(Kind.NOUN)) {
      Collections.swap(phrases, verb, verb + 1);
      if (!open) {
        phrases.set(last, at(last).after(List.of(at(last).head().saying("吗"))));
      } else if (at(0).is(Kind.NOUN)) {
        Collections.rotate(phrases.subList(0, last), -1);
      } else {
        Collections.swap(phrases, 0, 1);
      }
    }
  }

  /** 和 joins only nouns and adjectives, and the items of a list have a comma of their own. */
  private void coordination(int i) {
    GistWord and = at(i + 1).head();
    if (!at(i + 1).is(WordRole.COORDINATOR) || !(and.is("and") || and.is("or"))) {
      return;
    }
    boolean clause = at(i + 3).is(Kind.VERB) && followsVerb(i);
    if (at(i).is(Kind.NOUN) && at(i + 2).is(Kind.NOUN) && !clause) {
      replace(i, 3, at(i).then(at(i + 1).words()).then(at(i + 2).words()));
      for (int comma = i - 1;
          at(comma).isOneOf(Set.of(",")) && at(comma - 1).is(Kind.NOUN) && followsVerb(comma - 1);
          comma -= 2) {
        phrases.set(comma, GistPhrase.of(at(comma).head().saying("、")));
      }
    } else if (and.is("and") && !at(i + 2).is(WordRole.ADJECTIVE)) {
      phrases.set(i + 1, GistPhrase.of(and.saying(clause || at(i).head().is(",") ? "并且" : "并")));
    }
  }

  /** "The size of the file" is 文件的大小. */
  private void genitive(int i) {
    GistWord of = at(i + 1).head();
    if (at(i).is(Kind.NOUN)
        && at(i + 1).is(WordRole.PARTICLE)
        && of.text().equals("的")
        && at(i + 2).is(Kind.NOUN)) {
      replace(i, 3, at(i + 2).after(at(i + 1).words()).after(at(i).words()));
      return;
    }
    if (at(i).is(Kind.NOUN) && of.is("of") && at(i + 1).is(Kind.PREPOSITIONAL)) {
      List<GistWord> owner = at(i + 1).words();
      boolean amount = at(i).head().is(WordRole.NUMBER) || at(i).head().is(WordRole.UNIT);
      replace(
          i,
          2,
          amount
              ? at(i).then("的").then(owner)
              : modified(at(i), at(i + 1).then(List.of(of.saying("的")))));
    }
  }

  /** An indefinite article stays in front: "a list of names" is 一个名字的列表. */
  private static GistPhrase modified(GistPhrase noun, GistPhrase modifier) {
    List<GistWord> words = new ArrayList<>(noun.words());
    words.addAll(words.get(0).text().equals("一个") ? 1 : 0, modifier.words());
    return new GistPhrase(Kind.NOUN, noun.head(), words);
  }

  private void preposition(int i) {
    if (!at(i).is(WordRole.PREPOSITION) || !at(i + 1).is(Kind.NOUN)) {
      return;
    }
    GistWord preposition = at(i).head();
    GistWord object = at(i + 1).head();
    if (preposition.in(APPROXIMATE.keySet()) && at(i + 1).words().get(0).is(WordRole.NUMBER)) {
      replace(
          i,
          2,
          at(i + 1)
              .after(List.of(preposition.saying(APPROXIMATE.get(preposition.token().lemma())))));
      return;
    }
    // A date or a named place needs no word such as 中 after it.
    boolean bare =
        preposition.in(PLACES)
            && (preposition.is("of")
                || object.is(WordRole.TIME)
                || (object.is(WordRole.NAME) && !object.isVerbatim()));
    GistPhrase phrase = at(i).as(Kind.PREPOSITIONAL).then(at(i + 1).words());
    replace(i, 2, phrase.then(List.of(preposition.saying(bare ? "" : preposition.closing()))));
  }

  private boolean followsVerb(int i) {
    for (int j = i - 1; !endsClause(at(j)); j--) {
      if (at(j).isVerbal()) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsClause(GistPhrase phrase) {
    return phrase.is(WordRole.SUBORDINATOR)
        || (phrase.is(WordRole.PUNCTUATION) && !phrase.head().is("\""));
  }

  /** Joins a verb with its object, and moves before it what says when, where and how. */
  private void predicate(int i) {
    if (!at(i).isVerbal()) {
      return;
    }
    GistPhrase verb = at(i);
    boolean copula = verb.head().is("be");
    // A noun before another verb is that verb's subject, unless this one is inside the subject.
    boolean embedded = !verb.is(Kind.VERB) || at(i - 1).isOneOf(RELATIVES);
    int next = i + 1;
    for (; ; next++) {
      GistPhrase phrase = at(next);
      boolean time = phrase.head().is(WordRole.TIME) && !copula;
      if (phrase.is(Kind.PREPOSITIONAL)) {
        boolean stays = phrase.head().in(COMPLEMENTS) || (copula && next == i + 1);
        verb = stays ? verb.then(phrase.words()) : verb.after(phrase.words());
      } else if (phrase.is(WordRole.ADVERB)
          && endsClause(at(next + 1))
          && !copula
          && !phrase.head().in(FINAL_ADVERBS)) {
        verb = verb.after((isManner(phrase.head()) ? phrase.then("地") : phrase).words());
      } else if (time && !at(next + 1).is(Kind.VERB)) {
        verb = verb.after(phrase.words());
      } else if ((phrase.is(Kind.NOUN) && (embedded || !at(next + 1).is(Kind.VERB)))
          || phrase.is(WordRole.ADJECTIVE)) {
        verb = verb.then(phrase.words());
      } else {
        break;
      }
    }
    replace(i, next - i, verb);
  }

  private static boolean isManner(GistWord adverb) {
    return adverb.token().form().endsWith("ly")
        && adverb.text().length() > 1
        && !adverb.text().endsWith("地")
        && !adverb.isVerbatim();
  }

  /** Relative clauses, participles and the prepositional phrases of a subject take 的. */
  private void nounModifier(int i) {
    if (!at(i).is(Kind.NOUN) || at(i).head().is(WordRole.PRONOUN)) {
      return;
    }
    GistPhrase next = at(i + 1);
    if (next.isOneOf(RELATIVES) && at(i + 2).isVerbal()) {
      replace(i, 3, modified(at(i), at(i + 2).then(List.of(next.head().saying("的")))));
    } else if (next.isOneOf(RELATIVES) && at(i + 2).is(Kind.NOUN) && at(i + 3).is(Kind.VERB)) {
      GistPhrase clause = at(i + 2).then(at(i + 3).words());
      replace(i, 4, modified(at(i), clause.then(List.of(next.head().saying("的")))));
    } else if (next.is(Kind.PARTICIPLE) && (followsVerb(i) || at(i + 2).is(Kind.VERB))) {
      replace(i, 2, modified(at(i), next.then("的")));
    } else if (next.is(Kind.PREPOSITIONAL) && !followsVerb(i) && !next.head().in(COMPLEMENTS)) {
      List<GistWord> words = next.words();
      boolean implied = next.head().in(PLACES) || next.head().is("for");
      GistPhrase modifier =
          new GistPhrase(next.kind(), next.head(), words.subList(implied ? 1 : 0, words.size()));
      replace(i, 2, modified(at(i), modifier.then("的")));
    }
  }

  /** Closes a clause such as 当…时, and moves it before the clause that it depends on. */
  private void subordinateClause(int i) {
    GistWord word = at(i).head();
    boolean when =
        at(i).is(WordRole.ADVERB) && word.is("when") && !at(phrases.size() - 1).head().is("?");
    if (!when
        && !(at(i).is(WordRole.SUBORDINATOR) && (word.is("if") || !word.closing().isEmpty()))) {
      return;
    }
    GistPhrase clause = GistPhrase.of(when ? word.saying("当") : word).as(Kind.CLAUSE);
    int end = i + 1;
    while (!at(end).is(WordRole.PUNCTUATION)) {
      clause = clause.then(at(end++).words());
    }
    clause = clause.then(List.of(word.saying(when ? "时" : word.closing())));
    replace(i, end - i, clause);
    int start = i;
    while (!endsClause(at(start - 1)) && !at(start - 1).is(WordRole.COORDINATOR)) {
      start--;
    }
    if (followsVerb(i) && start < i) {
      phrases.set(i, clause.then("，"));
      Collections.rotate(phrases.subList(start, i + 1), 1);
    }
  }
}
