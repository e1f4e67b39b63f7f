package org.solrclir.internal.lang.en;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.weights.Cost;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;

/** Finds a name and its model number, whether the query and the index join them or not. */
public final class ModelNumbers {
  private static final Pattern SPACED =
      Pattern.compile("(?<![a-z])([a-z]{1,20}+)[ -](\\d{1,4}+[a-z]?+)");

  private static final Pattern JOINED = Pattern.compile("([A-Za-z]{2,20})(\\d{1,4}[A-Za-z]?)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]{4,20}");

  /** The numbers that are tried after a name, since the index is asked only for whole terms. */
  private static final List<Integer> GENERATIONS =
      IntStream.rangeClosed(2, 100).filter(n -> n <= 20 || n % 10 == 0).boxed().toList();

  /** They are tried only in a query as short as a product's name. */
  private static final int MAX_WORDS = 3;

  private ModelNumbers() {}

  /** Reads Mate 60 as Mate60; see {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    return SPACED
        .matcher(query.folded(0, query.length()))
        .results()
        .filter(match -> query.isBoundary(match.start()) && query.isBoundary(match.end()))
        .filter(match -> !English.WEIGHTS.isFunctionWord(match.group(1)))
        .map(match -> joined(query, match))
        .toList();
  }

  private static Reading joined(QueryText query, MatchResult match) {
    String text =
        query.typed(match.start(), match.end(1)) + query.typed(match.start(2), match.end());
    // It must cost less than Mate-60 does as one literal.
    Cost cost = query.cost().plus(CostFeature.LATIN_LITERAL).plus(-1);
    return new Reading(
        match.start(), match.end(), Reading.Kind.GUESS, cost, List.of(Senses.respelling(text, 1)));
  }

  /** Adds Mate-60 to Mate60, and iPhone15 to iPhone; see {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    List<Reading> words = segmentation.path();
    return earlier.map(
        (i, senses) -> senses.plusGuesses(spellings(segmentation.query(), words, i)));
  }

  private static List<Sense> spellings(QueryText query, List<Reading> words, int index) {
    Reading word = words.get(index);
    String typed = query.typed(word.start(), word.end());
    Matcher joined = JOINED.matcher(typed);
    if (joined.matches()) {
      // Analyzers split at the hyphen, which unlike a space keeps the parts next to each other.
      return List.of(Senses.respelling(joined.replaceFirst("$1-$2"), Senses.INFERRED));
    }
    boolean numbered =
        index + 1 < words.size() && Character.isDigit(query.charAt(words.get(index + 1).start()));
    if (words.size() > MAX_WORDS
        || numbered
        || word.correction().isPresent()
        || !NAME.matcher(typed).matches()
        || English.isCommonWord(
            query.folded(word.start(), word.end()), query.lexicon().compiled())) {
      return List.of();
    }
    return GENERATIONS.stream().map(n -> Senses.respelling(typed + n, Senses.PARTIAL)).toList();
  }
}
