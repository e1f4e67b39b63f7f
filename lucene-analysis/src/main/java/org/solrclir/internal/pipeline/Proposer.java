package org.solrclir.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/**
 * The first step: collects every source's readings of a query into a lattice.
 *
 * @param sources in the order in which they are asked
 * @param shortlist reduces a reading's senses to those worth considering
 */
public record Proposer(List<ReadingSource> sources, UnaryOperator<List<Sense>> shortlist) {
  /** The most senses of a reading that are worth considering. */
  public static final int MAX_SENSES = 16;

  private static final double LIGHTEST_SENSE = 0.004;

  /** A main sense is one of so many heaviest, and has this share of the heaviest one's weight. */
  private static final int MAX_MAIN_SENSES = 4;

  private static final double MAIN_SHARE = 0.35;

  /** The readings of the query, of which at least one path covers it. */
  public Lattice propose(QueryText query, CorpusStatistics statistics) throws IOException {
    List<Reading> readings = new ArrayList<>();
    for (ReadingSource source : sources) {
      for (Reading reading : source.read(query, List.copyOf(readings), statistics)) {
        readings.add(reading.withSenses(shortlist.apply(reading.senses())));
      }
    }
    return new Lattice(query, readings);
  }

  /** The user's senses, and the heaviest of the others. */
  public static List<Sense> heaviest(List<Sense> senses, int most) {
    return shortlist(senses, most, LIGHTEST_SENSE);
  }

  /**
   * The user's senses, and the main ones that a dictionary lists: about as many as the published
   * methods' dictionaries had.
   */
  public static List<Sense> mainSenses(List<Sense> senses) {
    List<Sense> listed =
        senses.stream()
            .filter(sense -> sense.origin() != Origin.PHRASE && !Sighted.isSingle(sense))
            .toList();
    return shortlist(
        listed, MAX_MAIN_SENSES, listed.isEmpty() ? 0 : MAIN_SHARE * listed.get(0).weight());
  }

  private static List<Sense> shortlist(List<Sense> senses, int most, double lightest) {
    List<Sense> kept = new ArrayList<>();
    for (int i = 0; i < senses.size(); i++) {
      Sense sense = senses.get(i);
      if (sense.origin().isUsers() || (i < most && sense.weight() >= lightest)) {
        kept.add(sense);
      }
    }
    return List.copyOf(kept);
  }
}
