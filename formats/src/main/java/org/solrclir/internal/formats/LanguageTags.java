package org.solrclir.internal.formats;

import java.util.List;
import java.util.Locale;
import org.solrclir.model.Region;

/** Reads language tags as translation tools write them. */
public final class LanguageTags {
  private LanguageTags() {}

  /** The region of a language tag such as {@code zh-Hant-HK} or {@code zh_CN}. */
  public static Region region(String tag) {
    List<String> parts = List.of(tag.toLowerCase(Locale.ROOT).split("[-_.@]"));
    if (parts.contains("hk") || parts.contains("mo") || parts.contains("yue")) {
      return Region.HK;
    }
    if (parts.contains("tw") || parts.contains("hant")) {
      return Region.TW;
    }
    return parts.contains("cn") || parts.contains("hans") ? Region.CN : Region.ANY;
  }

  /** Whether a tag names a variant of English. */
  public static boolean isEnglish(String tag) {
    return tag.matches("(?i)eng?([-_].*)?");
  }

  /** Whether a tag names a variant of Chinese. */
  public static boolean isChinese(String tag) {
    return tag.matches("(?i)(zho?|chi|cmn|yue)([-_].*)?");
  }
}
