package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Translation;

/**
 * Translates one query with the learned rows that the index still supports. It notes the rows that
 * a translation looks up, asks the index about those alone, and translates again if any has lost
 * its sightings.
 */
public final class SupportCheck {
  /** Translates the query with a lexicon. */
  public interface Attempt {
    Translation with(Lexicon lexicon) throws IOException;
  }

  /** The documents being searched. */
  public interface Index {
    /** How often they have each pair, in the pairs' order. */
    List<Sighted> sightings(List<LearnedPair> pairs) throws IOException;
  }

  private final LiveLexicon.Snapshot dictionary;
  private final Index index;
  private final Map<LexiconRow, Sighted> known = new HashMap<>();
  private final Map<LexiconRow, LearnedPair> unchecked = new LinkedHashMap<>();

  public SupportCheck(LiveLexicon.Snapshot dictionary, Index index) {
    this.dictionary = dictionary;
    this.index = index;
  }

  /** The first attempt that rests on no outdated row. */
  public Translation translate(Attempt attempt) throws IOException {
    Lexicon lexicon = dictionary.lexicon().withSightings(this::sighted);
    Translation translation;
    do {
      translation = attempt.with(lexicon);
    } while (!unchecked.isEmpty() && anyIsOutdated());
    return translation;
  }

  private Sighted sighted(LexiconRow row) {
    if (!known.containsKey(row)) {
      known.put(row, Sighted.of(row));
      dictionary.learned(row).ifPresent(pair -> unchecked.put(row, pair));
    }
    return known.get(row);
  }

  private boolean anyIsOutdated() throws IOException {
    // Finding documents by their hashes is slow, so it is only for what the postings do not show.
    Map<LexiconRow, Sighted> doubtful = seenLess(unchecked.keySet(), LearnedPair::withoutDocuments);
    Map<LexiconRow, Sighted> outdated = seenLess(doubtful.keySet(), pair -> pair);
    unchecked.clear();
    known.putAll(outdated);
    return !outdated.isEmpty();
  }

  /** Those of the rows that the index has less often than they say, and how often that is. */
  private Map<LexiconRow, Sighted> seenLess(Set<LexiconRow> rows, UnaryOperator<LearnedPair> asked)
      throws IOException {
    Map<LexiconRow, Sighted> less = new LinkedHashMap<>();
    if (!rows.isEmpty()) {
      Iterator<Sighted> answers =
          index.sightings(rows.stream().map(unchecked::get).map(asked).toList()).iterator();
      for (LexiconRow row : rows) {
        Sighted now = answers.next();
        if (now.compareTo(known.get(row)) < 0) {
          less.put(row, now);
        }
      }
    }
    return less;
  }
}
