package org.solrclir.select;

import java.util.List;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Sense;

/** Every sense, with equal weight: Select-All of Bian and Chen (2000, section 3.1.1). */
final class SelectAll extends WordByWord {
  @Override
  public String name() {
    return "all";
  }

  @Override
  List<Sense> choose(List<Sense> senses, Statistics statistics) {
    return senses;
  }
}
