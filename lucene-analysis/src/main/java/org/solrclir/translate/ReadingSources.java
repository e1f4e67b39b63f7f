package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.model.Language;

/** Lists the sources of readings. A new one takes one line here. */
final class ReadingSources {
  private ReadingSources() {}

  /** The sources for words of these languages, in the order in which they must be asked. */
  static List<ReadingSource> of(
      Set<Language> languages, Source query, CorpusStatistics statistics) {
    List<ReadingSource> sources = new ArrayList<>();
    BiConsumer<Feature, ReadingSource> optional =
        (feature, source) -> {
          if (query.uses(feature)) {
            sources.add(source);
          }
        };
    sources.add((source, earlier) -> Literals.read(source));
    if (languages.contains(Language.CHINESE)) {
      sources.add((source, earlier) -> ChineseEntries.read(source));
      optional.accept(Feature.NAMES, new TransliteratedNames(statistics));
      optional.accept(Feature.NAMES, RomanizedNames::read);
      optional.accept(Feature.NUMBERS, (source, earlier) -> Numbers.read(source));
      optional.accept(Feature.COMPOUNDS, Affixes::read);
    }
    if (languages.contains(Language.ENGLISH)) {
      sources.add((source, earlier) -> EnglishEntries.read(source));
      optional.accept(Feature.NAMES, new EnglishNames(statistics));
      optional.accept(Feature.NUMBERS, (source, earlier) -> EnglishDates.read(source));
    }
    return sources;
  }
}
