package org.solrclir.internal.formats;

import java.util.Locale;
import org.solrclir.model.Region;

/** A document to index or to mine, with the region that its record names, if any. */
public record Doc(String id, String title, String text, Region region) {
  /** A document from no region in particular. */
  public Doc(String id, String title, String text) {
    this(id, title, text, Region.ANY);
  }

  /** The title and the text, as paragraphs. */
  public String content() {
    return title.isBlank() ? text : title + "\n\n" + text;
  }

  /**
   * The region that a value such as {@code TW} or {@code zh-tw} names. Any other value names none,
   * since a column called "region" may well hold something else.
   */
  public static Region region(String value) {
    String code = value.strip().toUpperCase(Locale.ROOT);
    for (Region region : Region.values()) {
      if (code.equals(region.name()) || code.startsWith("ZH") && code.endsWith(region.name())) {
        return region;
      }
    }
    return Region.ANY;
  }
}
