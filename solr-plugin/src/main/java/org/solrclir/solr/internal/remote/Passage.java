package org.solrclir.solr.internal.remote;

import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Plain text for a server to translate, and the reader's language and region. */
public record Passage(String text, Language to, Region region) {
  /** Regions that get the same translation are made equal, so that they share it. */
  public Passage {
    region = to == Language.ENGLISH || region == Region.ANY ? Region.CN : region;
  }

  /** Whether it has any letter or character of the language that it is translated from. */
  public boolean hasWords() {
    return text.codePoints()
        .anyMatch(c -> Character.isLetter(c) && Characters.isHan(c) == (to == Language.ENGLISH));
  }
}
