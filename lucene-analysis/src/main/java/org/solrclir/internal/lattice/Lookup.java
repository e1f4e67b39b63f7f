package org.solrclir.internal.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * Looks terms up for one query, applying the reader's region and the user's rows, bans and pins.
 */
public final class Lookup {
  /** Up to this confidence, which is the most that learning gives, a row is only evidence. */
  private static final double TENTATIVE = 0.9;

  /** From this confidence up, a user's row is searched whatever the index says of it. */
  private static final double KEPT = 0.2;

  private final LayeredLexicon lexicon;
  private final Region region;
  private final List<Map.Entry<String, String>> pins;

  /**
   * The senses that may be searched.
   *
   * @param confidences those that must be, by their text
   */
  public record Allowed(List<Sense> senses, Map<String, Double> confidences) {}

  /**
   * A lookup in a lexicon that has the picks on top.
   *
   * @param pins words, each with a translation that excludes its unpinned ones
   */
  public Lookup(LayeredLexicon lexicon, Region region, List<Map.Entry<String, String>> pins) {
    this.lexicon = lexicon;
    this.region = region;
    this.pins = pins;
  }

  /** The reader's region. */
  public Region region() {
    return region;
  }

  /** The lexicon with the picks on top. */
  public LayeredLexicon lexicon() {
    return lexicon;
  }

  /**
   * A term's translations. A user's row of low confidence has the origin of a mined one until
   * {@link #allowed} restores it, so that it does not decide how the query is segmented.
   */
  public List<Sense> senses(Language from, String term) {
    List<Sense> senses = lexicon.senses(from, term, region);
    if (senses.stream().noneMatch(sense -> sense.origin() == Origin.USER)) {
      return senses;
    }
    // The row's own confidence decides this, without the discount for another region.
    Map<String, Double> stated = lexicon.confidences(from, term, Region.ANY);
    Predicate<Sense> tentative =
        s ->
            s.origin() == Origin.USER
                && stated.getOrDefault(lexicon.key(s.text()), 1.0) <= TENTATIVE;
    return senses.stream().map(s -> tentative.test(s) ? withOrigin(Origin.MINED, s) : s).toList();
  }

  /** See {@link LayeredLexicon#confidences}. */
  public Map<String, Double> confidences(Language from, String term) {
    return lexicon.confidences(from, term, region);
  }

  /** The keys of the translations that are banned for a term, or for what it is a form of. */
  public List<String> banned(Language from, String term) {
    Map<String, Double> stated = new HashMap<>();
    lexicon.lemmas(term).forEach(lemma -> stated.putAll(confidences(from, lemma)));
    stated.putAll(confidences(from, term));
    return stated.keySet().stream().filter(key -> stated.get(key) == 0).toList();
  }

  /**
   * A term's pinned translations, or else its only ones by the user's rows, or else those of these
   * that are not banned.
   */
  public Allowed allowed(Language from, String term, List<Sense> senses) {
    List<Sense> pinned = pinned(term);
    if (pinned.isEmpty()) {
      pinned = lexicon.onlySenses(from, term, region);
    }
    if (!pinned.isEmpty()) {
      return new Allowed(pinned, pinned.stream().collect(Collectors.toMap(Sense::text, s -> 1.0)));
    }
    Map<String, Double> byKey = confidences(from, term);
    Map<String, Double> byText = new HashMap<>();
    List<Sense> allowed = new ArrayList<>();
    for (Sense sense : senses) {
      Double confidence = byKey.isEmpty() ? null : byKey.get(lexicon.key(sense.text()));
      if (confidence == null) {
        allowed.add(sense);
      } else if (confidence > 0) {
        boolean tentative = sense.origin() == Origin.MINED && isUsersRow(from, term, sense);
        allowed.add(tentative ? withOrigin(Origin.USER, sense) : sense);
        if (sense.origin().isUsers() || tentative && confidence >= KEPT) {
          byText.put(sense.text(), confidence);
        }
      }
    }
    return new Allowed(allowed, byText);
  }

  /** The translations that are pinned, for any word. */
  public Stream<String> pinnedTerms() {
    return pins.stream().map(Map.Entry::getValue);
  }

  private List<Sense> pinned(String term) {
    return pins.stream()
        .filter(pin -> lexicon.key(pin.getKey()).equals(lexicon.key(term)))
        .map(pin -> new Sense(pin.getValue(), 1, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.PICK))
        .distinct()
        .toList();
  }

  private boolean isUsersRow(Language from, String term, Sense sense) {
    return lexicon.senses(from, term, region).stream()
        .anyMatch(s -> s.origin() == Origin.USER && s.text().equals(sense.text()));
  }

  private static Sense withOrigin(Origin origin, Sense sense) {
    return new Sense(
        sense.text(),
        sense.weight(),
        sense.reverseWeight(),
        sense.partOfSpeech(),
        sense.region(),
        origin,
        sense.features());
  }
}
