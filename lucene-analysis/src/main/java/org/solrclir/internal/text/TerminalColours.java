package org.solrclir.internal.text;

import java.util.regex.Pattern;

/** The colour codes that are left in text saved from a terminal. */
public final class TerminalColours {
  private static final Pattern CODE = Pattern.compile("\\e\\[[\\d;]*[mK]");

  private TerminalColours() {}

  /** The text without them. */
  public static String strip(String text) {
    return text.indexOf('\u001B') < 0 ? text : CODE.matcher(text).replaceAll("");
  }
}
