package org.solrclir.internal.lattice;

import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Atoms;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.FoldedText;
import org.solrclir.internal.weights.Cost;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Phrase;
import org.solrclir.model.Region;

/** The folded text of a query, with the lexicon as it stands for that query. It is immutable. */
public final class QueryText {

  private final FoldedText text;
  private final char[] folded;
  private final boolean[] boundaries;
  private final Lookup lookup;
  private final Cost noCost;

  public QueryText(String query, Lookup lookup) {
    this.text = new FoldedText(query, lookup.lexicon().compiled().folding());
    this.folded = text.folded().toCharArray();
    this.lookup = lookup;
    this.noCost = new Cost(lookup.lexicon().coefficients());
    boundaries = new boolean[folded.length + 1];
    for (int at = 0; at < folded.length; at = atomEnd(at)) {
      boundaries[at] = true;
    }
    boundaries[folded.length] = true;
  }

  /** The whole query, as it was typed. */
  public String typed() {
    return text.original();
  }

  /** The length of the folded text, which all positions refer to. */
  public int length() {
    return folded.length;
  }

  public char charAt(int position) {
    return folded[position];
  }

  public String folded(int start, int end) {
    return new String(folded, start, end - start);
  }

  public String typed(int start, int end) {
    return text.typed(start, end);
  }

  /** Whether a word may start or end here. */
  public boolean isBoundary(int position) {
    return boundaries[position];
  }

  public int atomEnd(int start) {
    return Atoms.end(folded, start, folded.length);
  }

  /** The character that starts here, or a space at the end of the text. */
  public int codePointAt(int position) {
    return position < folded.length ? Character.codePointAt(folded, position) : ' ';
  }

  /** Whether the atom that starts here can be a word. */
  public boolean isWord(int position) {
    return Atoms.isWord(folded, position, folded.length);
  }

  public boolean isAlphanumeric(int position) {
    return Characters.isAlphanumeric(codePointAt(position));
  }

  public LayeredLexicon lexicon() {
    return lookup.lexicon();
  }

  /** A cost of nothing, to add a reading's features to. */
  public Cost cost() {
    return noCost;
  }

  public Lookup lookup() {
    return lookup;
  }

  /** A span as its own translation. */
  public Sense itself(int start, int end, double weight) {
    return new Sense(
        typed(start, end), weight, 1, PartOfSpeech.UNKNOWN, Region.ANY, Origin.ORIGINAL);
  }

  /** Where a span that starts here starts in the query as it was typed. */
  public int originalStart(int start) {
    return text.originalStart(start);
  }

  /** Where a span that ends here ends in the query as it was typed. */
  public int originalEnd(int end) {
    return text.originalEnd(end);
  }

  public Phrase phrase(String translation, int start, int end, double weight) {
    return new Phrase(translation, text.originalStart(start), text.originalEnd(end), weight);
  }
}
