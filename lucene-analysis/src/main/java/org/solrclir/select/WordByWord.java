package org.solrclir.select;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Segment;

/** A strategy that decides each word without looking at the others. */
abstract class WordByWord extends PublishedMethod {

  /** The senses to keep, which are not none. */
  abstract List<Sense> choose(List<Sense> senses, Statistics statistics);

  @Override
  public final Selection select(List<Choice> choices, Statistics statistics) throws IOException {

    List<Segment> segments =
        choices.stream()
            .map(choice -> choice.keep(choose(choice.senses(), statistics), statistics, Map.of()))
            .toList();
    return new Selection(segments);
  }
}
