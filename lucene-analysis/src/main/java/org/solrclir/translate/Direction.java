package org.solrclir.translate;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.solrclir.corpus.Corpus;
import org.solrclir.corpus.Statistics;
import org.solrclir.model.Language;
import org.solrclir.model.Segment;
import org.solrclir.text.Characters;

/** Decides which way a query is translated. Each word goes out of its own language, or stays. */
final class Direction {
  private Direction() {}

  /**
   * The languages whose words are translated. Unless the options say otherwise, Chinese always is,
   * and English is if the corpus has any Chinese, or if there are no documents to go by.
   */
  static Set<Language> sources(Source source, TranslationOptions options, Statistics statistics)
      throws IOException {
    if (options.from().isPresent()) {
      return options.from().get();
    }
    String text = source.folded(0, source.length());
    if (text.chars().noneMatch(c -> c >= 'a' && c <= 'z')) {
      return Set.of(Language.CHINESE);
    }
    statistics.fetch(List.of(Corpus.ANY_CHINESE));
    boolean english =
        statistics.has(Corpus.ANY_CHINESE)
            || (statistics.size().documents() == 0 && !Characters.hasHan(text));
    return english ? Set.of(Language.values()) : Set.of(Language.CHINESE);
  }

  /** The language that the translation is said to be from: that of most of its translated words. */
  static Language main(String query, Set<Language> sources, List<Segment> segments) {
    if (sources.size() == 1) {
      return sources.iterator().next();
    }
    int lead =
        segments.stream()
            .filter(segment -> !segment.isUntranslated())
            .mapToInt(segment -> Source.language(segment.text()) == Language.CHINESE ? 1 : -1)
            .sum();
    return lead == 0 ? Source.language(query) : lead > 0 ? Language.CHINESE : Language.ENGLISH;
  }
}
