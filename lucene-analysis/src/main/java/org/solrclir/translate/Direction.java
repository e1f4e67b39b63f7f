package org.solrclir.translate;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.model.Language;
import org.solrclir.model.Segment;

/** Decides which way a query is translated. Each word goes out of its own language, or stays. */
final class Direction {
  private Direction() {}

  /**
   * The languages whose words are translated. Unless the options say otherwise, Chinese always is,
   * and an English query is if the corpus has any Chinese, or no documents to go by. English words
   * in a Chinese query were meant as they are, unless the corpus has much Chinese. Nothing in a
   * Japanese or Korean query is translated.
   */
  static Set<Language> sources(
      QueryText query, TranslationOptions options, CorpusStatistics statistics) throws IOException {
    if (Languages.unsupported(query.typed()).isPresent()) {
      return Set.of();
    }
    if (options.from().isPresent()) {
      return options.from().get();
    }
    String text = query.folded(0, query.length());
    if (text.chars().noneMatch(c -> c >= 'a' && c <= 'z')) {
      return Set.of(Language.CHINESE);
    }

    statistics.fetch(List.of());
    boolean english =
        Languages.of(text) == Language.CHINESE
            ? statistics.hasMuchChinese()
            : statistics.hasChinese() || statistics.size().documents() == 0;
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
            .mapToInt(segment -> Languages.of(segment.text()) == Language.CHINESE ? 1 : -1)
            .sum();
    return lead == 0 ? Languages.of(query) : lead > 0 ? Language.CHINESE : Language.ENGLISH;
  }
}
