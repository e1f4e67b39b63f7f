package org.solrclir.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.segment.Atoms;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.FoldedText;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;
import org.solrclir.select.Choice;

/** The query being translated, with all that the steps of one translation share. */
final class Source {

  /** Up to this confidence, which is the most that learning gives, a row is only evidence. */
  private static final double TENTATIVE = 0.9;

  /** From this confidence up, a user's row is searched whatever the index says of it. */
  private static final double KEPT = 0.2;

  private final FoldedText text;
  private final char[] folded;
  private final boolean[] boundaries;
  private final LayeredLexicon lexicon;
  private final TranslationOptions options;
  private final Region region;

  Source(String query, LayeredLexicon lexicon, TranslationOptions options) {
    this.text = new FoldedText(query, lexicon.compiled().folding());
    this.folded = text.folded().toCharArray();
    List<LexiconRow> picked = options.picks().stream().map(Pick::row).toList();
    this.lexicon =
        picked.isEmpty()
            ? lexicon
            : lexicon.with(new Layer(picked, Origin.PICK, lexicon.compiled().folding()));
    this.options = options;
    boundaries = new boolean[folded.length + 1];
    for (int at = 0; at < folded.length; at = atomEnd(at)) {
      boundaries[at] = true;
    }
    boundaries[folded.length] = true;
    boolean guess =
        options.region() == Region.ANY && options.uses(Feature.REGION) && Characters.hasHan(query);
    region = guess ? lexicon.compiled().folding().likelyRegion(query) : options.region();
  }

  /** The length of the folded text, which all positions refer to. */
  int length() {
    return folded.length;
  }

  char charAt(int position) {
    return folded[position];
  }

  String folded(int start, int end) {
    return new String(folded, start, end - start);
  }

  String typed(int start, int end) {
    return text.typed(start, end);
  }

  /** Whether a word may start or end here. */
  boolean isBoundary(int position) {
    return boundaries[position];
  }

  int atomEnd(int start) {
    return Atoms.end(folded, start, folded.length);
  }

  boolean isHan(int position) {
    return position < folded.length && Characters.isHan(Character.codePointAt(folded, position));
  }

  boolean isAlphanumeric(int position) {
    return position < folded.length
        && Characters.isAlphanumeric(Character.codePointAt(folded, position));
  }

  LayeredLexicon lexicon() {
    return lexicon;
  }

  /** The language that a text is in, and so is translated out of. */
  static Language language(String text) {
    return Characters.hasHan(text) ? Language.CHINESE : Language.ENGLISH;
  }

  boolean uses(Feature feature) {
    return options.uses(feature);
  }

  /**
   * The lexicon's translations of a span. A user's tentative row passes for a mined one until the
   * {@linkplain #choice choice}, so that it overrules no other way of reading the span.
   */
  List<Sense> senses(int start, int end) {
    return senses(typed(start, end));
  }

  /** The same for any term. */
  List<Sense> senses(String term) {
    List<Sense> senses = lexicon.senses(language(term), term, region);
    if (senses.stream().noneMatch(sense -> sense.origin() == Origin.USER)) {
      return senses;
    }
    // A row for another region counts for less, but its author was no less sure.
    Map<String, Double> stated = lexicon.confidences(language(term), term, Region.ANY);
    return senses.stream()
        .map(
            s ->
                s.origin() == Origin.USER
                        && stated.getOrDefault(lexicon.key(s.text()), 1.0) <= TENTATIVE
                    ? from(Origin.MINED, s)
                    : s)
        .toList();
  }

  private boolean isUsersRow(int start, int end, Sense sense) {
    return lexicon.senses(language(folded(start, end)), typed(start, end), region).stream()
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

  /** What the user's dictionary says of a span's translations. */
  Map<String, Double> confidences(int start, int end) {
    return lexicon.confidences(language(folded(start, end)), typed(start, end), region);
  }

  /** A span as its own translation. */
  Sense itself(int start, int end, double weight) {
    return new Sense(
        typed(start, end), weight, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.ORIGINAL);
  }

  /** The choice among these senses of a span, less those that the user has banned. */
  Choice choice(int start, int end, double importance, List<Sense> senses) {
    Map<String, Double> byKey = confidences(start, end);
    Map<String, Double> byText = new HashMap<>();
    List<Sense> allowed = new ArrayList<>();
    for (Sense sense : senses) {
      Double confidence = byKey.isEmpty() ? null : byKey.get(lexicon.key(sense.text()));
      boolean tentative = sense.origin() == Origin.MINED && isUsersRow(start, end, sense);
      if (confidence == null || confidence > 0) {

        allowed.add(tentative ? from(Origin.USER, sense) : sense);
      }
      if (confidence != null
          && confidence > 0
          && (sense.origin().isUsers() || tentative && confidence >= KEPT)) {
        byText.put(sense.text(), confidence);
      }
    }
    List<Sense> pinned = pinned(start, end);
    if (!pinned.isEmpty()) {
      allowed = pinned;
      pinned.forEach(sense -> byText.put(sense.text(), 1.0));
    }
    return new Choice(
        typed(start, end),
        text.originalStart(start),
        text.originalEnd(end),
        importance,
        allowed.isEmpty() ? List.of(itself(start, end, 1)) : allowed,
        byText);
  }

  private List<Sense> pinned(int start, int end) {
    return options.picks().stream()
        .filter(pick -> pick.action() == Pick.Action.PIN)
        .filter(pick -> lexicon.key(pick.word()).equals(lexicon.key(folded(start, end))))
        .map(
            pick ->
                new Sense(pick.translation(), 1, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.PICK))
        .distinct()
        .toList();
  }

  Phrase phrase(String translation, int start, int end, double weight) {
    return new Phrase(translation, text.originalStart(start), text.originalEnd(end), weight);
  }
}
