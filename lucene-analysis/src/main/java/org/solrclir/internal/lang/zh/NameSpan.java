package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.names.ChineseSpelling;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;

/**
 * Chinese characters that look like a foreign name.
 *
 * @param cost what they cost as one name, before any word is found for it
 * @param odds their odds against the other readings, if a good match is found
 */
record NameSpan(int start, int end, ChineseSpelling spelling, Cost cost, double odds) {
  /** The most spans of a query that the vocabulary is searched for. */
  private static final int MAX_SEARCHES = 6;

  /** The evidence that a good match brings, beyond what chance would, for each character. */
  private static final double EXPECTED_EVIDENCE = 1.5;

  /** A span is searched if a good match would give it these odds against the other readings. */
  private static final double LEAST_ODDS = 0.1;

  private static final String PLACE_ENDINGS = "省州市县区郡府邦岛镇村城港河湖山";

  /** The logarithm of its odds against the other readings, before any word is found for it. */
  double priorLogOdds() {
    return Math.log(odds) - EXPECTED_EVIDENCE * (end - start);
  }

  boolean isOf(Reading reading) {
    return reading.start() == start && reading.end() == end;
  }

  /** The spans that are worth a search, the likeliest first. */
  static List<NameSpan> in(QueryText query, List<Reading> earlier, Lattice lattice) {
    List<Reading> users = earlier.stream().filter(Reading::hasUsersSense).toList();
    BitSet sounds = new BitSet();
    IntStream.range(0, query.length()).filter(at -> isSound(query, at)).forEach(sounds::set);
    List<NameSpan> spans = new ArrayList<>();
    for (int start = 0; start < query.length(); start++) {
      int last = Math.min(sounds.nextClearBit(start), start + Transliteration.MAX_CHARACTERS);
      for (int end = start + 2; end <= last; end++) {
        if (end - start > 4 && query.charAt(end - 3) == '的') {
          // With a word's length on either side it is the particle, which no name runs across.
          break;
        }
        ChineseSpelling spelling =
            new ChineseSpelling(
                query.folded(start, end), query.lookup().region(), query.lexicon().compiled());
        Cost cost =
            query
                .cost()
                .plus(CostFeature.FOREIGN_NAME)
                .plus(CostFeature.NAME_CHARACTERS, spelling.cost())
                .plus(CostFeature.NAME_CUE, cues(query, start, end));
        Reading matched =
            new Reading(
                start,
                end,
                Reading.Kind.GUESS,
                cost.plus(-EXPECTED_EVIDENCE * (end - start)),
                List.of());
        double odds = lattice.probability(matched);
        if (odds >= LEAST_ODDS
            && spelling.hasNameCharacters()
            && users.stream().allMatch(word -> word.overlap(matched) == 0)) {
          spans.add(new NameSpan(start, end, spelling, cost, odds));
        }
      }
    }
    return spans.stream()
        .sorted(Comparator.comparingDouble(NameSpan::odds).reversed())
        .limit(MAX_SEARCHES)
        .toList();
  }

  /** Cantonese words are rare in the word list, and so would pass for names all too easily. */
  private static boolean isSound(QueryText query, int position) {
    return Characters.isHan(query.charAt(position))
        && !Cantonese.isLanguageOf(query.typed(position, position + 1));
  }

  private static int cues(QueryText query, int start, int end) {
    boolean dotted =
        (start > 0 && Characters.isNameSeparator(query.charAt(start - 1)))
            || (end < query.length() && Characters.isNameSeparator(query.charAt(end)));
    boolean place = endsPlace(query, end);
    boolean whole = start == 0 && end + (place ? 1 : 0) == query.length();
    return (dotted || place ? 1 : 0) + (whole ? 1 : 0);
  }

  static boolean endsPlace(QueryText query, int position) {
    return position < query.length() && PLACE_ENDINGS.indexOf(query.charAt(position)) >= 0;
  }
}
