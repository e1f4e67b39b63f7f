package org.solrclir.translate;

import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.segment.Atoms;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.FoldedText;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;
import org.solrclir.select.Choice;

/** The query being translated, with all that the steps of one translation share. */
final class Source {

  private final FoldedText text;
  private final char[] folded;
  private final boolean[] boundaries;
  private final Lookup lookup;
  private final Importance importance;
  private final TranslationOptions options;

  Source(String query, LayeredLexicon lexicon, TranslationOptions options) {
    this.text = new FoldedText(query, lexicon.compiled().folding());
    this.folded = text.folded().toCharArray();
    this.options = options;
    boundaries = new boolean[folded.length + 1];
    for (int at = 0; at < folded.length; at = atomEnd(at)) {
      boundaries[at] = true;
    }
    boundaries[folded.length] = true;
    boolean guess =
        options.region() == Region.ANY && options.uses(Feature.REGION) && Characters.hasHan(query);
    Region region = guess ? lexicon.compiled().folding().likelyRegion(query) : options.region();
    lookup = new Lookup(lexicon, region, options.picks());
    importance = Importance.in(query, lexicon.compiled().folding());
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
    return lookup.lexicon();
  }

  Importance importance() {
    return importance;
  }

  boolean uses(Feature feature) {
    return options.uses(feature);
  }

  /** The lexicon's translations of a span. */
  List<Sense> senses(int start, int end) {
    return lookup.senses(typed(start, end));
  }

  /** The same for any term. */
  List<Sense> senses(String term) {
    return lookup.senses(term);
  }

  /** What the user's dictionary says of a span's translations. */
  Map<String, Double> confidences(int start, int end) {
    return lookup.confidences(typed(start, end));
  }

  /** A span as its own translation. */
  Sense itself(int start, int end, double weight) {
    return new Sense(
        typed(start, end), weight, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.ORIGINAL);
  }

  /** The choice among these senses of a span, less those that the user has banned. */
  Choice choice(int start, int end, double importance, List<Sense> senses) {
    Lookup.Allowed allowed = lookup.allowed(typed(start, end), senses);
    return new Choice(
        typed(start, end),
        text.originalStart(start),
        text.originalEnd(end),
        importance,
        allowed.senses().isEmpty() ? List.of(itself(start, end, 1)) : allowed.senses(),
        allowed.confidences());
  }

  Phrase phrase(String translation, int start, int end, double weight) {
    return new Phrase(translation, text.originalStart(start), text.originalEnd(end), weight);
  }
}
