package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.Word;

/**
 * Cuts a query as Bian and Chen (2000, section 3.1) did: from left to right, always the longest
 * entry. Other text passes through.
 *
 * @param phrases whether entries of several words count
 */
public record LongestMatch(boolean phrases) implements Decoder {
  /** Of two readings of the same span, the entry is preferred. */
  private static final Comparator<Reading> BY_LENGTH =
      Comparator.comparingInt(Reading::length)
          .thenComparing(reading -> reading.kind() != Reading.Kind.LITERAL);

  @Override
  public Segmentation decode(Lattice lattice, Statistics statistics) {
    Map<Integer, Reading> longest =
        lattice.proposed().stream()
            .filter(reading -> counts(reading, lattice.query()))
            .collect(
                Collectors.toMap(
                    Reading::start, reading -> reading, BinaryOperator.maxBy(BY_LENGTH)));
    List<Word> words = new ArrayList<>();
    for (Reading next = longest.get(0); next != null; next = longest.get(next.end())) {
      if (next.kind() != Reading.Kind.SKIPPED) {
        words.add(new Word(next));
      }
    }
    return new Segmentation(words, lattice);
  }

  private boolean counts(Reading reading, QueryText query) {
    if (reading.senses().isEmpty()) {
      return reading.kind() == Reading.Kind.SKIPPED;
    }
    String bothSides =
        reading.senses().get(0).text() + query.folded(reading.start(), reading.end());
    return phrases || reading.length() <= 2 || !bothSides.contains(" ");
  }
}
