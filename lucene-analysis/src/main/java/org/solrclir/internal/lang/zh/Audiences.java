package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.weights.Cost;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Reads the words that say whom a product is for as English shops do: 女士 as "women's". */
public final class Audiences {
  private static final Map<Pattern, List<String>> LABELS =
      Map.of(
          Pattern.compile("女[士式款用装]?"), List.of("women's", "ladies"),
          Pattern.compile("男[士式款用装]?"), List.of("men's"),
          Pattern.compile("儿童|童[装款]?"), List.of("kids", "children's"),
          Pattern.compile("男女(?:通用|同款)"), List.of("unisex"));

  private static final double REVERSE = 0.5;

  private Audiences() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    LABELS.forEach(
        (label, english) -> {
          for (MatchResult match : Chinese.matches(label, query, earlier)) {
            Lattice span = new Lattice(query, match.start(), match.end(), earlier);
            if (!isTitle(query, match)
                && span.readings().stream().noneMatch(Reading::hasUsersSense)) {
              // At the dictionary's cost, it shares the word with the dictionary's senses.
              Cost cost = query.cost().plus(span.cost());
              readings.add(
                  new Reading(
                      match.start(), match.end(), Reading.Kind.GUESS, cost, senses(english)));
            }
          }
        });
    readings.sort(Comparator.comparingInt(Reading::start).thenComparingInt(Reading::end));
    return readings;
  }

  /** After a surname, 女士 is "Ms". */
  private static boolean isTitle(QueryText query, MatchResult match) {
    return match.start() > 0
        && match.group().equals("女士")
        && query
            .lexicon()
            .compiled()
            .lookUp(Annex.SURNAMES, query.folded(match.start() - 1, match.start()))
            .isPresent()
        && (match.start() == 1 || !Chinese.isHan(query, match.end()));
  }

  private static List<Sense> senses(List<String> texts) {
    double share = 1.0 / texts.size();
    return texts.stream()
        .map(
            text ->
                new Sense(
                    text, share, REVERSE, PartOfSpeech.UNKNOWN, Region.ANY, Origin.DICTIONARY))
        .toList();
  }
}
