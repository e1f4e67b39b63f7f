package org.solrclir.internal.gist;

import java.util.regex.Pattern;

/** Web addresses, e-mail addresses and paths, which are never translated. */
final class Addresses {
  private static final String PLAIN = "[^\\s\\uFFFC\\p{IsHan}<>\"\\u3000-\\u303F\\uFF00-\\uFFEF]";

  /** Chinese belongs to an address only after a slash or an equals sign, as no space ends one. */
  private static final String REST =
      "(?:" + PLAIN + "|(?<=[/=])\\p{IsHan}{1,50}+){0,500}(?<=[\\w/\\p{IsHan}])";

  private static final String HOST = "(?:[A-Za-z0-9-]{1,63}+\\.){1,8}";
  private static final String NAME = "[\\w.-]{1,100}";

  static final Pattern PATTERN =
      Pattern.compile(
          "(?<![\\w.@/\\\\-])(?:"
              + String.join(
                  "|",
                  "[a-z]{2,10}://" + PLAIN + "{0,2000}(?<=[\\w/])(?:(?<=/)" + REST + ")?",
                  "(?:mailto:)?[\\w.+-]{1,64}+@" + HOST + "[A-Za-z]{2,24}",
                  HOST + "(?:[a-z]{2,24}|\\d{1,3})(?::\\d{1,5})?(?=/|\\?\\w)" + REST,
                  "localhost(?::\\d{1,5})?(?=/)" + REST,
                  HOST + "(?:com|org|net|edu|gov|io|cn|tw|hk|uk)\\b",
                  "(?:[A-Za-z]:|\\\\|"
                      + NAME
                      + ")(?:\\\\(?:Program Files|"
                      + NAME
                      + ")){1,30}(?<=\\w)",
                  "(?=[A-Za-z_.])(?:" + NAME + "/){2,30}(?:" + NAME + "(?<=\\w))?",
                  NAME + "/" + NAME + "\\.[a-z]{1,5}\\b")
              + ")");

  private Addresses() {}
}
