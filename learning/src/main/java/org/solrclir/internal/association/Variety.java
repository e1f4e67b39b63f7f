package org.solrclir.internal.association;

import org.solrclir.internal.model.Codes;
import org.solrclir.model.Region;

/** A language, or one region's Chinese, which Cheng et al. treat as a language of its own. */
public enum Variety {
  ENGLISH("en", Region.ANY),
  /** The Chinese of all regions together. */
  CHINESE("zh", Region.ANY),
  MAINLAND("CN", Region.CN),
  TAIWAN("TW", Region.TW),
  HONG_KONG("HK", Region.HK),
  JAPANESE("ja", Region.ANY),
  KOREAN("ko", Region.ANY);

  private final String code;
  private final Region region;

  Variety(String code, Region region) {
    this.code = code;
    this.region = region;
  }

  /** The code of the language, or of the region. */
  public String code() {
    return code;
  }

  /** The region, if this is one region's Chinese. */
  public Region region() {
    return region;
  }

  /** Whether this is Chinese, of one region or of all. */
  public boolean isChinese() {
    return this == CHINESE || region != Region.ANY;
  }

  boolean writes(PageWord word) {
    return switch (word.script()) {
      case LATIN -> this == ENGLISH;
      case HAN -> isChinese() || this == JAPANESE;
      case HIRAGANA, KATAKANA -> this == JAPANESE;
      case HANGUL -> this == KOREAN;
      default -> false;
    };
  }

  /** The Chinese of a region. */
  public static Variety of(Region region) {
    return region == Region.ANY ? CHINESE : of(region.name());
  }

  /**
   * The variety with this code.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Variety of(String code) {
    return Codes.find("language or region", code, values(), Variety::code);
  }
}
