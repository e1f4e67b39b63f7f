package org.solrclir.internal.lang.en;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.lexicon.Sense;

/** Reads a word that was hyphenated at a line's end as the whole word. */
public final class BrokenWords {
  private static final Pattern BROKEN =
      Pattern.compile("(?<![a-z])([a-z]{2,40}+)[-‐][ \\t]*+\\R[ \\t]*+([a-z]{2,40}+)");

  private BrokenWords() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    return BROKEN
        .matcher(query.folded(0, query.length()))
        .results()
        .filter(match -> query.isBoundary(match.start()) && query.isBoundary(match.end()))
        .map(match -> whole(query, match, statistics))
        .toList();
  }

  /** Unless the lexicon or the index has the whole word, the hyphen joins two, as in well-known. */
  private static Reading whole(QueryText query, MatchResult match, CorpusStatistics statistics) {
    String word = match.group(1) + match.group(2);
    List<Sense> senses = new ArrayList<>(List.of(Senses.respelling(word, 1)));
    EnglishEntries.read(new QueryText(word, query.lookup()), List.of(), statistics)
        .forEach(entry -> senses.addAll(entry.senses()));
    Reading.Kind kind = senses.size() > 1 ? Reading.Kind.WORD : Reading.Kind.GUESS;
    return new Reading(match.start(), match.end(), kind, query.cost(), senses);
  }
}
