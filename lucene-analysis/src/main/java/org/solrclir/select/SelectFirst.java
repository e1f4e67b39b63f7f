package org.solrclir.select;

import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;

/** The dictionary's first sense: the "simple translation" of Gao et al. (2002, section 5.2). */
final class SelectFirst extends WordByWord {
  @Override
  public String name() {
    return "first";
  }

  @Override
  List<Sense> choose(List<Sense> senses, Statistics statistics) {
    return List.of(senses.get(0));
  }
}
