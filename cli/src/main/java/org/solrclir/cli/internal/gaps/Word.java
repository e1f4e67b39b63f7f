package org.solrclir.cli.internal.gaps;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.Set;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Origin;

/**
 * A segment of a {@code clir} section, and how well it is translated.
 *
 * @param confidence that of its best translation
 */
record Word(String text, int start, int end, Standing standing, double confidence) {
  private static final Set<Origin> GUESSES =
      EnumSet.of(Origin.COMPOUND, Origin.NAME, Origin.EXAMPLE, Origin.PHRASE, Origin.TRIPLE);

  /** A guess is trusted from this confidence, which takes the index's support. */
  private static final double SURE_GUESS = 0.7;

  /** A listed translation is trusted from less, since true synonyms share their confidence. */
  private static final double SURE_ENTRY = 0.3;

  private static final double LIKELY = 0.5;

  /** What is known of a word's translation. */
  enum Standing {
    /** The user gave it, or it is a number, or the documents have the word as it was typed. */
    SETTLED,
    TRUSTED,
    DOUBTFUL,
    UNKNOWN
  }

  static Word of(JsonNode segment) {
    double listed = 0;
    double allListed = 0;
    double guessed = 0;
    boolean settled = false;
    for (JsonNode candidate : segment.path("candidates")) {
      Origin origin = Origin.of(candidate.path("origin").asText());
      double confidence = candidate.path("confidence").asDouble(1);
      settled |= origin.isUsers() || origin == Origin.NUMBER || origin == Origin.ORIGINAL;
      if (GUESSES.contains(origin)) {
        guessed = Math.max(guessed, confidence);
      } else {
        listed = Math.max(listed, confidence);
        allListed += confidence;
      }
    }
    Standing standing;
    if (segment.path("unknown").asBoolean()) {
      standing = Standing.UNKNOWN;
    } else if (settled) {
      standing = Standing.SETTLED;
    } else if (listed >= SURE_ENTRY || allListed >= LIKELY || guessed >= SURE_GUESS) {
      standing = Standing.TRUSTED;
    } else {
      standing = Standing.DOUBTFUL;
    }
    return new Word(
        segment.path("text").asText(),
        segment.path("start").asInt(),
        segment.path("end").asInt(),
        standing,
        standing == Standing.UNKNOWN ? 0 : Math.max(listed, guessed));
  }

  boolean isGap() {
    return standing != Standing.SETTLED && standing != Standing.TRUSTED;
  }

  /** Whether its best translation is more likely wrong than right. */
  boolean isWeak() {
    return standing != Standing.SETTLED && confidence < LIKELY;
  }

  /** Whether it is one Chinese character, and so may be a piece of a word that is unknown. */
  boolean isCharacter() {
    return standing != Standing.SETTLED
        && text.codePointCount(0, text.length()) == 1
        && Characters.hasHan(text);
  }
}
