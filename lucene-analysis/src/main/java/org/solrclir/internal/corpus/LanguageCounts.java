package org.solrclir.internal.corpus;

import org.solrclir.model.Language;

/** How many documents are in each language. Those that mix the two are counted in neither. */
public record LanguageCounts(long chinese, long english) {
  /** The counts of no documents. */
  public static final LanguageCounts NONE = new LanguageCounts(0, 0);

  /** A language with a smaller share of the documents is a stray in a collection of the other. */
  private static final double LEAST_SHARE = 0.05;

  /** The number of documents in a language. */
  public long of(Language language) {
    return language == Language.CHINESE ? chinese : english;
  }

  /** Whether the collection is in both languages. */
  public boolean isBilingual() {
    long fewer = Math.min(chinese, english);
    return fewer > 0 && fewer >= LEAST_SHARE * (chinese + english);
  }

  /** The counts of two sets of documents together. */
  public LanguageCounts plus(LanguageCounts other) {
    return new LanguageCounts(chinese + other.chinese, english + other.english);
  }
}
