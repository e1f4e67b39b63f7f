package org.solrclir.select;

import java.util.List;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;

/**
 * What a strategy chose: a segment for each word that is searched, and phrases across them.
 *
 * @param notes what the reader should know about how it chose
 */
public record Selection(List<Segment> segments, List<Phrase> phrases, List<String> notes) {
  /** A selection of words alone. */
  public Selection(List<Segment> segments) {
    this(segments, List.of());
  }

  /** A selection that needs no comment. */
  public Selection(List<Segment> segments, List<Phrase> phrases) {
    this(segments, phrases, List.of());
  }
}
