package org.solrclir.internal.mining;

import org.solrclir.model.Region;

/**
 * An English term seen next to Chinese that may translate it. It is plain data, which depends on no
 * other text and on no dictionary entry, so it can be stored with a document's id.
 *
 * @param english the term as it was written
 * @param pattern the surface pattern, such as {@code F(E)}: F is the Chinese and E the English
 * @param context the Chinese clause beside the term, with {@code …} where it was cut short
 * @param region where the text was written
 */
public record Sighting(String english, String pattern, String context, Region region) {
  /** Whether the Chinese stands before the English. */
  public boolean chineseFirst() {
    return pattern.startsWith("F");
  }

  /** The passage, as far as the sighting remembers it. */
  String passage() {
    int term = pattern.indexOf('E');
    return pattern.substring(0, term).replace("F", context)
        + english
        + pattern.substring(term + 1).replace("F", context);
  }
}
