package org.solrclir.solr.internal.remote;

import java.util.Map;

/** A server's key, which may be empty, and which is kept out of every message. */
public final class ApiKey {
  private static final int MAX_MESSAGE_LENGTH = 300;

  private final String source;
  private final String value;

  /**
   * A key, without the spaces around it.
   *
   * @param source where the user puts it, for messages
   * @throws IllegalArgumentException if it could not be sent in a header
   */
  public ApiKey(String source, String value) {
    this.source = source;
    this.value = value.strip();
    if (!this.value.matches("\\p{Graph}*")) {
      throw new IllegalArgumentException(source + " must hold the key alone");
    }
  }

  /** The key in a variable of the environment. */
  public static ApiKey in(String variable, Map<String, String> environment) {
    return new ApiKey(variable, environment.getOrDefault(variable, ""));
  }

  public boolean isGiven() {
    return !value.isEmpty();
  }

  String value() {
    return value;
  }

  /** What to tell a user whose key the server refused. */
  String advice() {
    return "; put a valid key in " + source;
  }

  boolean occursIn(String text) {
    return isGiven() && text.contains(value);
  }

  /** A server's words, without the key, which some repeat, and without a terminal's controls. */
  String printable(String text) {
    String safe = (isGiven() ? text.replace(value, "***") : text).replaceAll("\\p{C}+", " ");
    return safe.substring(0, Math.min(safe.length(), MAX_MESSAGE_LENGTH));
  }
}
