package org.solrclir.internal.query;

import java.util.List;
import java.util.Map;
import org.solrclir.internal.confidence.LanguageBalance;
import org.solrclir.internal.lang.Languages;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/** A whole query as someone might have typed it in the other language. */
public final class QueryWordings {

  private QueryWordings() {}

  /**
   * The likely wordings that have a confident translation of every word, the likeliest first.
   * Chinese ones come with and without spaces between their words.
   */
  public static List<String> of(Translation translation, double minConfidence) {
    List<Segment> words =
        translation.segments().stream()
            .map(
                word ->
                    Languages.of(word.text()) == translation.from()
                        ? LanguageBalance.translated(word)
                        : word)
            .toList();
    if (words.stream().allMatch(Segment::isUntranslated)) {
      return List.of();
    }
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).end();
    List<Phrase> whole =
        translation.phrases().stream().filter(p -> p.start() == start && p.end() == end).toList();
    return new PhraseWordings(words, whole)
        .confident(minConfidence, String::contains).entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .flatMap(PhraseWordings::spacings)
            .distinct()
            .toList();
  }
}
