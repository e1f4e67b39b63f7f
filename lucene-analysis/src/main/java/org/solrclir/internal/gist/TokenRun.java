package org.solrclir.internal.gist;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** Neighbouring tokens that may be one term, and the spellings under which it may be listed. */
record TokenRun(List<Token> tokens) {
  int size() {
    return tokens.size();
  }

  Token first() {
    return tokens.get(0);
  }

  Token last() {
    return tokens.get(size() - 1);
  }

  int end() {
    return last().end();
  }

  String forms() {
    return spelling(i -> false);
  }

  /** With the first word in its dictionary form: "be able to". */
  String uninflected() {
    return spelling(i -> i == 0);
  }

  String lemmas() {
    return spelling(i -> true);
  }

  /** As written, and with the inflection taken off either end: "took place", "file systems". */
  List<String> spellings() {
    return Stream.of(
            forms(),
            spelling(i -> i == size() - 1),
            spelling(i -> i == 0 && first().tag() == Tag.VERB))
        .distinct()
        .toList();
  }

  private String spelling(IntPredicate asLemma) {
    if (size() == 1) {
      return asLemma.test(0) ? first().lemma() : first().form();
    }
    StringJoiner spelling = new StringJoiner(" ");
    for (int i = 0; i < size(); i++) {
      spelling.add(asLemma.test(i) ? tokens.get(i).lemma() : tokens.get(i).form());
    }
    return spelling.toString();
  }
}
