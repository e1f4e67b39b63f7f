package org.solrclir.internal.lattice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The feature of a sense from an adapted row. The model of confidence does not read it. */
  private static final String FROM_ADAPTED = "from-adapted";

  private final LayeredLexicon lexicon;
  private final Region region;
  private final List<Map.Entry<String, String>> pins;
  private final List<Map.Entry<String, String>> bannedSpellings;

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
   * @param bannedSpellings words, each with a spelling in its own language not to search for
   */
  public Lookup(
      LayeredLexicon lexicon,
      Region region,
      List<Map.Entry<String, String>> pins,
      List<Map.Entry<String, String>> bannedSpellings) {
    this.bannedSpellings = bannedSpellings;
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
   * A term's translations. A user's or adapted row of low confidence has the origin of a mined one
   * until {@link #allowed} restores it, so that it does not decide how the query is segmented.
   */
  public List<Sense> senses(Language from, String term) {
    List<Sense> senses = lexicon.senses(from, term, region);
    if (senses.stream().noneMatch(Lookup::isUsersOrAdapted)) {
      return senses;
    }
    // The row's own confidence decides this, without the discount for another region.
    Map<String, Double> stated = lexicon.confidences(from, term, Region.ANY);
    Predicate<Sense> tentative =
        s -> isUsersOrAdapted(s) && stated.getOrDefault(lexicon.key(s.text()), 1.0) <= TENTATIVE;
    return senses.stream().map(s -> tentative.test(s) ? asMined(s) : s).toList();
  }

  private static boolean isUsersOrAdapted(Sense sense) {
    return sense.origin() == Origin.USER || sense.origin() == Origin.ADAPTED;
  }

  private static Sense asMined(Sense sense) {
    return withOrigin(Origin.MINED, markedLike(sense, sense));
  }

  /** A sense that is derived from another, and will be shown as adapted if that one is. */
  public static Sense markedLike(Sense source, Sense derived) {
    if (source.origin() != Origin.ADAPTED && !source.features().containsKey(FROM_ADAPTED)) {
      return derived;
    }
    Map<String, Double> features = new HashMap<>(derived.features());
    features.put(FROM_ADAPTED, 1.0);
    return copy(derived, derived.origin(), features);
  }

  /** See {@link LayeredLexicon#confidences}. */
  public Map<String, Double> confidences(Language from, String term) {
    return lexicon.confidences(from, term, region);
  }

  /** The keys of the translations that are banned for a term, or for what it is a form of. */
  public List<String> banned(Language from, String term) {
    Map<String, Double> stated = new HashMap<>();
    lexicon.lemmas(term).forEach(lemma -> stated.putAll(confidences(from, lemma)));
    Map<String, Double> own = confidences(from, term);
    if (!own.isEmpty() && stated.containsValue(0.0)) {
      // An adapted row for "lamps" does not lift a ban on "lamp".
      lexicon.senses(from, term, region).stream()
          .filter(sense -> sense.origin() == Origin.ADAPTED)
          .forEach(sense -> own.remove(lexicon.key(sense.text())));
    }
    stated.putAll(own);
    bannedSpellings.stream()
        .filter(ban -> lexicon.key(ban.getKey()).equals(lexicon.key(term)))
        .forEach(ban -> stated.put(lexicon.key(ban.getValue()), 0.0));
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
        allowed.add(unmarked(sense));
      } else if (confidence > 0) {
        Optional<Origin> tentative = tentativeOrigin(from, term, sense);
        allowed.add(tentative.map(own -> withOrigin(own, sense)).orElseGet(() -> unmarked(sense)));
        if (sense.origin().isUsers() || tentative.isPresent() && confidence >= KEPT) {
          byText.put(sense.text(), confidence);
        }
      }
    }
    letUserLead(allowed, byText);
    return new Allowed(allowed, byText);
  }

  /** Rows of full confidence lead together, so beside such a user's row an adapted one has less. */
  private static void letUserLead(List<Sense> senses, Map<String, Double> confidences) {
    if (senses.stream()
        .anyMatch(
            s -> s.origin() != Origin.ADAPTED && confidences.getOrDefault(s.text(), 0.0) == 1)) {
      senses.stream()
          .filter(s -> s.origin() == Origin.ADAPTED)
          .forEach(
              s -> confidences.computeIfPresent(s.text(), (text, c) -> Math.min(c, TENTATIVE)));
    }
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

  /** The origin of the term's row that {@link #senses} gave as this mined sense. */
  private Optional<Origin> tentativeOrigin(Language from, String term, Sense sense) {
    return sense.origin() != Origin.MINED
        ? Optional.empty()
        : lexicon.senses(from, term, region).stream()
            .filter(s -> isUsersOrAdapted(s) && s.text().equals(sense.text()))
            .map(Sense::origin)
            .findFirst();
  }

  /** Restores the origin of a sense from another term's adapted row, such as its lemma's. */
  private static Sense unmarked(Sense sense) {
    return sense.origin() == Origin.MINED && sense.features().containsKey(FROM_ADAPTED)
        ? withOrigin(Origin.ADAPTED, sense)
        : sense;
  }

  private static Sense withOrigin(Origin origin, Sense sense) {
    return copy(sense, origin, sense.features());
  }

  private static Sense copy(Sense sense, Origin origin, Map<String, Double> features) {
    return new Sense(
        sense.text(),
        sense.weight(),
        sense.reverseWeight(),
        sense.partOfSpeech(),
        sense.region(),
        origin,
        features);
  }
}
