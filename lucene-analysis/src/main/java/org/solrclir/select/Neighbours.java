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
  /** A lighter pair is not worth the cost of matching a phrase. */
  private static final double LIGHTEST = 0.15;

  private static final int MOST_FOR_TWO_WORDS = 2;

  private Neighbours() {}

  static List<Phrase> phrases(List<Segment> segments, Associations associations) {
    List<Phrase> phrases = new ArrayList<>();
    for (int i = 1; i < segments.size(); i++) {
      phrases.addAll(between(segments.get(i - 1), segments.get(i), associations));
    }
    return phrases;
  }

  private static List<Phrase> between(Segment left, Segment right, Associations associations) {
    List<Phrase> found = new ArrayList<>();
    for (Candidate x : left.candidates()) {
      for (Candidate y : right.candidates()) {
        double weight =
            Math.sqrt(x.weight() * y.weight()) * Math.min(left.importance(), right.importance());
        long forward = associations.adjacent(x.text(), y.text());
        long backward = associations.adjacent(y.text(), x.text());
        if (weight >= LIGHTEST && forward + backward > 0) {
          String text = forward >= backward ? x.text() + ' ' + y.text() : y.text() + ' ' + x.text();
          found.add(new Phrase(text, left.start(), right.end(), weight));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Phrase::weight).reversed());
    return found.subList(0, Math.min(found.size(), MOST_FOR_TWO_WORDS));
  }
}
