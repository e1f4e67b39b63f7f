package org.solrclir.select;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.solrclir.corpus.Associations;
import org.solrclir.model.Candidate;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;

/** Finds the translations of neighbouring words that stand side by side in the index too. */
final class Neighbours {
  private Neighbours() {}

  static List<Phrase> phrases(List<Segment> segments, Associations associations) {
    List<Phrase> phrases = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      for (int j = i + 1; j <= i + 1 && j < segments.size(); j++) {
        phrases.addAll(
            between(segments.get(i), segments.get(j), associations, j == i + 1 ? 1 : 0.5));
      }
    }
    return phrases;
  }

  private static List<Phrase> between(
      Segment left, Segment right, Associations associations, double scale) {
    List<Phrase> found = new ArrayList<>();
    for (Candidate x : left.candidates()) {
      for (Candidate y : right.candidates()) {
        double weight =
            scale
                * Math.sqrt(x.weight() * y.weight())
                * Math.min(left.importance(), right.importance());
        long forward = associations.adjacent(x.text(), y.text());
        long backward = associations.adjacent(y.text(), x.text());
        if (weight >= 0.15 && forward + backward > 0) {
          String text = forward >= backward ? x.text() + ' ' + y.text() : y.text() + ' ' + x.text();
          found.add(new Phrase(text, left.start(), right.end(), weight));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Phrase::weight).reversed());
    return found.subList(0, Math.min(found.size(), 2));
  }
}
