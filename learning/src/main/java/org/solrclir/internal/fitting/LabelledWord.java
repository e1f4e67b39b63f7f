package org.solrclir.internal.fitting;

import java.util.List;
import java.util.function.Predicate;
import org.solrclir.internal.confidence.Observation;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.model.Language;

/**
 * A word of a training query.
 *
 * @param right whether each observation renders it; a part does only where no whole translation
 *     does
 */
public record LabelledWord(Language from, List<Observation> observations, List<Boolean> right) {
  static LabelledWord of(Language from, List<Observation> observations, Predicate<String> inTwin) {
    List<String> whole =
        observations.stream()
            .filter(o -> !o.isPart())
            .map(o -> o.sense().text())
            .filter(inTwin)
            .toList();
    // Where the twin has "phone case", "phone" is in it too, but is not the translation.
    Predicate<String> longest = text -> whole.stream().noneMatch(other -> isInside(text, other));
    return new LabelledWord(
        from,
        observations,
        observations.stream()
            .map(
                o ->
                    inTwin.test(o.sense().text())
                        && (o.isPart() ? whole.isEmpty() : longest.test(o.sense().text())))
            .toList());
  }

  private static boolean isInside(String text, String longer) {
    return longer.length() > text.length()
        && (Languages.rulesOf(text).separatesWords()
            ? EnglishWords.content(longer).size() > EnglishWords.content(text).size()
                && EnglishWords.content(longer).containsAll(EnglishWords.content(text))
            : longer.contains(text));
  }

  boolean hasRight() {
    return right.contains(true);
  }
}
