package org.solrclir.examples;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;
import org.solrclir.select.Choice;
import org.solrclir.select.Selection;
import org.solrclir.select.Strategy;

/** A strategy of one's own, which favours a word's rarer translations. */
final class Rarest implements Strategy {
  @Override
  public String name() {
    return "rarest";
  }

  @Override
  public Selection select(List<Choice> choices, Statistics statistics) {
    ToDoubleFunction<Sense> score =
        sense -> {
          long documents = statistics.frequency(sense.text()).documents();
          return documents == 0 ? 0 : sense.weight() / documents;
        };
    return new Selection(choices.stream().map(choice -> choice.weigh(score)).toList());
  }
}
