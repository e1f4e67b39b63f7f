package org.solrclir.internal.lattice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.solrclir.internal.weights.Cost;
import org.solrclir.lexicon.Sense;

/**
 * One way of reading a span of the query.
 *
 * @param cost a path of readings costs their sum
 * @param senses its translations, heaviest first
 * @param correction the word that a guess takes the span for, if it is not the one typed
 */
public record Reading(
    int start, int end, Kind kind, Cost cost, List<Sense> senses, Optional<Correction> correction) {
  /** A reading of the span as it was typed. */
  public Reading(int start, int end, Kind kind, Cost cost, List<Sense> senses) {
    this(start, end, kind, cost, senses, Optional.empty());
  }

  /** What a span is read as. */
  public enum Kind {
    /** Punctuation, a function word or a shop word, which no document has to match. */
    SKIPPED,
    /** Text that is searched as it is, such as a Latin word or an unknown character. */
    LITERAL,
    /** A word of the lexicon. */
    WORD,
    /** A word that the lexicon lacks, whose translations count only if the index has them. */
    GUESS,
    /** An entry of several words, which informs their translations but is no word itself. */
    PHRASE
  }

  public int length() {
    return end - start;
  }

  public boolean hasSpanOf(Reading other) {
    return start == other.start && end == other.end;
  }

  public int overlap(Reading other) {
    return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
  }

  /** Those readings of a path, which lie one after the other, that overlap this one. */
  public List<Reading> overlapping(List<Reading> path) {
    int found = Collections.binarySearch(path, this, Comparator.comparingInt(Reading::start));
    int from = found < 0 ? -found - 1 : found;
    int to = from;
    while (to < path.size() && path.get(to).start < end) {
      to++;
    }
    return path.subList(from > 0 && path.get(from - 1).end > start ? from - 1 : from, to);
  }

  /** Whether a person gave its heaviest sense. */
  public boolean isUsers() {
    return senses.get(0).origin().isUsers();
  }

  /** Whether a person gave one of its senses, in their dictionary or in the request. */
  public boolean hasUsersSense() {
    return senses.stream().anyMatch(sense -> sense.origin().isUsers());
  }

  public Reading withCost(Cost newCost) {
    return new Reading(start, end, kind, newCost, senses, correction);
  }

  public Reading withSenses(List<Sense> newSenses) {
    return new Reading(start, end, kind, cost, newSenses, correction);
  }
}
