package org.solrclir.internal.scoring;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Some sources, of which every hit has at least one. Only these have to be read in full. */
record Cover(Set<Source> sources, long postings) {
  static final Comparator<Cover> CHEAPEST_FIRST = Comparator.comparingLong(Cover::postings);

  static Cover of(Collection<Source> sources) {
    Set<Source> distinct = new LinkedHashSet<>(sources);
    long postings = 0;
    for (Source source : distinct) {
      postings += source.postings();
    }
    return new Cover(distinct, postings);
  }

  static Cover union(List<Cover> covers) {
    List<Source> all = new ArrayList<>();
    covers.forEach(cover -> all.addAll(cover.sources));
    return of(all);
  }
}
