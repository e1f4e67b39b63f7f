package org.solrclir.dictionaries;

import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * A translation as one dictionary gives it, cleaned into a search term.
 *
 * @param weight how prominent it is in its entry, on no particular scale
 */
record Gloss(String text, double weight, PartOfSpeech partOfSpeech, Region region) {
  /** The factor for a sense that its dictionary marks as vulgar, archaic, literary or rare. */
  static final double RARE = 0.08;

  Gloss scaled(double factor) {
    return new Gloss(text, weight * factor, partOfSpeech, region);
  }
}
