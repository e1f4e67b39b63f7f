package org.solrclir.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Looks terms up for one query, and gives the user's rows and picks their due. */
final class Lookup {
  /** Up to this confidence, which is the most that learning gives, a row is only evidence. */
  private static final double TENTATIVE = 0.9;

  /** From this confidence up, a user's row is searched whatever the index says of it. */
  private static final double KEPT = 0.2;

  private final LayeredLexicon lexicon;
  private final Region region;
  private final List<Pick> picks;

  /**
   * The senses that may be searched.
   *
   * @param confidences those that must be, by their text
   */
  record Allowed(List<Sense> senses, Map<String, Double> confidences) {}

  Lookup(LayeredLexicon lexicon, Region region, List<Pick> picks) {
    List<LexiconRow> rows = picks.stream().map(Pick::row).toList();
    this.lexicon =
        rows.isEmpty()
            ? lexicon
            : lexicon.with(new Layer(rows, Origin.PICK, lexicon.compiled().folding()));
    this.region = region;
    this.picks = picks;
  }

  /** The lexicon with the picks on top. */
  LayeredLexicon lexicon() {
    return lexicon;
  }

  /**
   * A term's translations. A user's tentative row passes for a mined one until it is {@linkplain
   * #allowed allowed}, so that it overrules no other way of reading the query.
   */
  List<Sense> senses(String term) {
    List<Sense> senses = lexicon.senses(Direction.language(term), term, region);
    if (senses.stream().noneMatch(sense -> sense.origin() == Origin.USER)) {
      return senses;
    }
    // A row for another region counts for less, but its author was no less sure.
    Map<String, Double> stated = lexicon.confidences(Direction.language(term), term, Region.ANY);
    Predicate<Sense> tentative =
        s ->
            s.origin() == Origin.USER
                && stated.getOrDefault(lexicon.key(s.text()), 1.0) <= TENTATIVE;
    return senses.stream().map(s -> tentative.test(s) ? from(Origin.MINED, s) : s).toList();
  }

  /** See {@link LayeredLexicon#confidences}. */
  Map<String, Double> confidences(String term) {
    return lexicon.confidences(Direction.language(term), term, region);
  }

  /** A term's pinned translations if it has any, or else those of these that are not banned. */
  Allowed allowed(String term, List<Sense> senses) {
    List<Sense> pinned = pinned(term);
    if (!pinned.isEmpty()) {
      return new Allowed(pinned, pinned.stream().collect(Collectors.toMap(Sense::text, s -> 1.0)));
    }
    Map<String, Double> byKey = confidences(term);
    Map<String, Double> byText = new HashMap<>();
    List<Sense> allowed = new ArrayList<>();
    for (Sense sense : senses) {
      Double confidence = byKey.isEmpty() ? null : byKey.get(lexicon.key(sense.text()));
      if (confidence == null) {
        allowed.add(sense);
      } else if (confidence > 0) {
        boolean tentative = sense.origin() == Origin.MINED && isUsersRow(term, sense);
        allowed.add(tentative ? from(Origin.USER, sense) : sense);
        if (sense.origin().isUsers() || tentative && confidence >= KEPT) {
          byText.put(sense.text(), confidence);
        }
      }
    }
    return new Allowed(allowed, byText);
  }

  private List<Sense> pinned(String term) {
    return picks.stream()
        .filter(pick -> pick.action() == Pick.Action.PIN)
        .filter(pick -> lexicon.key(pick.word()).equals(lexicon.key(term)))
        .map(
            pick ->
                new Sense(pick.translation(), 1, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.PICK))
        .distinct()
        .toList();
  }

  private boolean isUsersRow(String term, Sense sense) {
    return lexicon.senses(Direction.language(term), term, region).stream()
        .anyMatch(s -> s.origin() == Origin.USER && s.text().equals(sense.text()));
  }

  private static Sense from(Origin origin, Sense sense) {
    return new Sense(
        sense.text(),
        sense.weight(),
        sense.reverseWeight(),
        sense.partOfSpeech(),
        sense.region(),
        origin);
  }
}
