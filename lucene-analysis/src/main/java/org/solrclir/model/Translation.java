package org.solrclir.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A translated query: everything that is needed to search for it.
 *
 * @param query the text that was translated, which all offsets refer to
 * @param strategy the name of the strategy that weighed the candidates
 * @param segments the words that are searched for, in order; function words are left out
 * @param notes what the reader should know, such as that translations were pruned
 */
public record Translation(
    String query,
    Language from,
    Language to,
    String strategy,
    List<Segment> segments,
    List<Phrase> phrases,
    List<String> notes)
    implements Serializable {

  public Translation {
    segments = List.copyOf(segments);
    phrases = List.copyOf(phrases);
    notes = List.copyOf(notes);
    int reached = 0;
    for (Segment segment : segments) {
      if (segment.start() < reached || segment.end() > query.length()) {
        throw new IllegalArgumentException(
            "segment '" + segment.text() + "' overlaps another or lies outside the query");
      }
      reached = segment.end();
    }
  }

  /** This translation with other segments and phrases. */
  public Translation with(List<Segment> newSegments, List<Phrase> newPhrases) {
    return new Translation(query, from, to, strategy, newSegments, newPhrases, notes);
  }

  /** This translation with one more note. */
  public Translation withNote(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Translation(query, from, to, strategy, segments, phrases, all);
  }
}
