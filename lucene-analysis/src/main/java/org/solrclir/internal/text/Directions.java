package org.solrclir.internal.text;

import java.util.Arrays;
import java.util.Set;
import org.solrclir.model.Language;

/** Directions of translation, as lexicon files, the stored dictionary and its listing name them. */
public enum Directions {
  NONE(""),
  FROM_CHINESE("zh-en", Language.CHINESE),
  FROM_ENGLISH("en-zh", Language.ENGLISH),
  BOTH("both", Language.CHINESE, Language.ENGLISH);

  private final String code;
  private final Set<Language> sources;

  Directions(String code, Language... sources) {
    this.code = code;
    this.sources = Set.of(sources);
  }

  /** The name of the directions that start from these languages; empty for none. */
  public static String code(Set<Language> sources) {
    return Arrays.stream(values())
        .filter(d -> d.sources.equals(sources))
        .findAny()
        .orElseThrow()
        .code;
  }

  /**
   * The languages that the named directions start from.
   *
   * @throws IllegalArgumentException if the name is unknown
   */
  public static Set<Language> sources(String code) {
    for (Directions directions : values()) {
      if (directions.code.equalsIgnoreCase(code)) {
        return directions.sources;
      }
    }
    throw new IllegalArgumentException(
        "unknown direction '" + code + "'; use zh-en, en-zh or both");
  }
}
