package org.solrclir.internal.association;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Removes indirect associations (Cheng et al., 2004, section 3.3). Each translation t of a term s
 * is translated back, and an edge weighs S(s, t) + S(t, s). If t's best way back is another term
 * with a heavier edge, t translates that term and merely co-occurs with s. The translations that
 * remain are ranked by their edges.
 */
final class CompetitiveLinking {
  /** Translates terms one way, each one's best translation first. */
  @FunctionalInterface
  interface Direction {
    Map<String, List<Equivalent>> translate(Collection<String> terms) throws IOException;
  }

  private final Direction forward;
  private final Direction backward;
  private final UnaryOperator<String> key;

  CompetitiveLinking(Direction forward, Direction backward, UnaryOperator<String> key) {
    this.forward = forward;
    this.backward = backward;
    this.key = key;
  }

  Map<String, List<Equivalent>> link(Collection<String> terms) throws IOException {
    Map<String, List<Equivalent>> there = forward.translate(terms);
    Map<String, List<Equivalent>> back = backward.translate(texts(there, Integer.MAX_VALUE));
    Map<String, List<Equivalent>> rivals = forward.translate(texts(back, 1));
    Map<String, List<Equivalent>> linked = new LinkedHashMap<>();
    there.forEach(
        (term, translations) -> {
          List<Equivalent> kept = new ArrayList<>();
          for (Equivalent translation : translations) {
            List<Equivalent> ways = back.get(translation.text());
            double edge = translation.score() + score(ways, term);
            if (ways.isEmpty()
                || edge
                    >= ways.get(0).score()
                        + score(rivals.get(ways.get(0).text()), translation.text())) {
              kept.add(translation.withScore(edge / 2));
            }
          }
          kept.sort(Equivalent.BEST_FIRST);
          linked.put(term, kept);
        });
    return linked;
  }

  /** The first few translations of every term. */
  static List<String> texts(Map<String, List<Equivalent>> translations, int each) {
    return translations.values().stream()
        .flatMap(found -> found.stream().limit(each))
        .map(Equivalent::text)
        .distinct()
        .toList();
  }

  private double score(List<Equivalent> translations, String text) {
    String wanted = key.apply(text);
    return translations.stream()
        .filter(translation -> key.apply(translation.text()).equals(wanted))
        .mapToDouble(Equivalent::score)
        .findFirst()
        .orElse(0);
  }
}
