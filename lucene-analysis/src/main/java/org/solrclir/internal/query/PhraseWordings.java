package org.solrclir.internal.query;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solrclir.model.Candidate;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;

/** The likely ways in which a document words a quoted phrase. */
final class PhraseWordings {
  /** The most word-for-word readings that are kept. */
  private static final int BEAM = 12;

  /** Chinese puts the head last; English may put it first, as in "president of the bank". */
  private static final List<String> LINKS = List.of(" of ", " of the ");

  private static final double HEAD_FIRST = 0.5;

  private PhraseWordings() {}

  /**
   * The wordings of these words, each with its weight beside the likeliest one's 1.
   *
   * @param whole translations of all the words together, which may put them in another order
   */
  static Map<String, Double> of(List<Segment> words, List<Phrase> whole) {
    Map<String, Double> wordings = Map.of("", 1.0);
    for (Segment word : words) {
      wordings = likeliest(extended(wordings, word));
    }
    Map<String, Double> all = new LinkedHashMap<>(wordings);
    int last = words.size() - 1;
    if (last > 0) {
      String head = best(words.subList(last, words.size()));
      String rest = best(words.subList(0, last));
      LINKS.forEach(link -> all.putIfAbsent(head + link + rest, HEAD_FIRST));
    }
    whole.forEach(phrase -> all.merge(phrase.text(), phrase.weight(), Math::max));
    return all;
  }

  private static Map<String, Double> extended(Map<String, Double> wordings, Segment word) {
    Map<String, Double> longer = new HashMap<>();
    wordings.forEach(
        (start, weight) -> {
          for (Candidate next : word.candidates()) {
            longer.merge((start + ' ' + next.text()).strip(), weight * next.weight(), Math::max);
          }
        });
    return longer;
  }

  private static Map<String, Double> likeliest(Map<String, Double> wordings) {
    double top = Collections.max(wordings.values());
    Map<String, Double> kept = new LinkedHashMap<>();
    wordings.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry::getKey))
        .limit(BEAM)
        .forEach(wording -> kept.put(wording.getKey(), wording.getValue() / top));
    return kept;
  }

  private static String best(List<Segment> words) {
    return words.stream()
        .map(word -> word.candidates().get(0).text())
        .collect(Collectors.joining(" "));
  }
}
