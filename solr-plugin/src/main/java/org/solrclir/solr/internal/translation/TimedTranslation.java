package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.pipeline.LongQuery;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.request.TimeLimit;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/**
 * Translates one query within a share of the request's time, and leaves the rest for building the
 * Lucene query and searching.
 *
 * <p>Most of a long query's time goes into looking its words up and building their clauses, so
 * doing without statistics does not help it. Only fewer words do. Its beginning is translated first
 * and timed, and then as much more as that speed allows.
 */
final class TimedTranslation {
  /** The share of the time that translation plans to use. No costly call is begun after it. */
  private static final double PLANNED_SHARE = 1.0 / 3;

  /** The share after which a translation with statistics is given up. */
  private static final double LARGEST_SHARE = 0.5;

  /** The characters that are timed first. A query of up to twice as many is never shortened. */
  private static final int FIRST_LENGTH = 24;

  /** How many times longer a translation takes with the features that a long query leaves out. */
  private static final int COST_IN_FULL = 4;

  /** A generous guess at the time to build and search one word's clause. */
  private static final long NANOS_PER_WORD = 500_000;

  private final DoubleSupplier spent;
  private final boolean mayShorten;
  private boolean hurried;
  private boolean cutShort;

  /**
   * Translation against a clock.
   *
   * @param spent the share of the allowed time that has passed
   * @param mayShorten whether the query's last words may be left out
   */
  TimedTranslation(DoubleSupplier spent, boolean mayShorten) {
    this.spent = spent;
    this.mayShorten = mayShorten;
  }

  /** Whether there is time to search for a finished translation, or a shorter one is needed. */
  static boolean canSearch(Translation translation, TimeLimit limit) {
    return isShort(translation.query())
        || translation.segments().size() * NANOS_PER_WORD <= limit.nanosUntil(1);
  }

  private static boolean isShort(String words) {
    return words.length() <= 2 * FIRST_LENGTH;
  }

  /** Whether there is time for the costly calls to a corpus. */
  boolean hasTime() {
    return !hurried && spent.getAsDouble() < PLANNED_SHARE;
  }

  private boolean isOverdue() {
    return spent.getAsDouble() >= LARGEST_SHARE;
  }

  /** Whether anything was left out of a translation. */
  boolean wasCutShort() {
    return cutShort;
  }

  /** Translates as much as there is time for, and notes what was left out. */
  Translation translate(
      Translator translator, Corpus corpus, String words, TranslationOptions options)
      throws IOException {
    Job job = new Job(translator, corpus, options);
    hurried = false;
    Attempt best;
    if (mayShorten && !isShort(words)) {
      best = longest(job, words);
    } else {
      Optional<Attempt> whole = withStatistics(job, words);
      best = whole.isPresent() ? whole.get() : byDictionary(job, words);
    }
    cutShort |= best.lack.isPresent() || best.length() < words.length();
    Translation noted = best.lack.map(best.translation::withNote).orElse(best.translation);
    return best.length() == words.length()
        ? noted
        : noted.withNote(
            "timeAllowed ran short: only the first "
                + best.length()
                + " characters were translated");
  }

  private record Job(Translator translator, Corpus corpus, TranslationOptions options) {
    Job reduced() {
      return new Job(translator, corpus, options.withoutCostlyFeatures());
    }
  }

  /**
   * A translation of the query or of its beginning.
   *
   * @param lack the note on any statistics that it did without
   */
  private record Attempt(Translation translation, Optional<String> lack) {
    int length() {
      return translation.query().length();
    }
  }

  /** Translates ever longer beginnings of the query, each chosen by the speed of the last. */
  private Attempt longest(Job job, String words) throws IOException {
    double start = spent.getAsDouble();
    Attempt best = byDictionary(job.reduced(), beginning(words, FIRST_LENGTH));
    while (best.length() < words.length()) {
      double now = spent.getAsDouble();
      double affordable = best.length() * (PLANNED_SHARE - now) / (now - start);
      if (now >= PLANNED_SHARE || affordable < Math.min(2 * best.length(), words.length())) {
        break;
      }
      hurried = affordable < COST_IN_FULL * words.length();
      start = now;
      Optional<Attempt> longer =
          withStatistics(hurried ? job.reduced() : job, beginning(words, (int) affordable));
      // A translation that ends late leaves too little time for its clauses.
      if (longer.isEmpty() || isOverdue()) {
        break;
      }
      best = longer.get();
    }
    return best;
  }

  /** At most so many characters, ending between words if that keeps over half of them. */
  private static String beginning(String words, int length) {
    if (length >= words.length()) {
      return words;
    }
    for (int end = length; end > length / 2; end--) {
      char next = words.charAt(end);
      if (!Character.isLetterOrDigit(next) && !Character.isSurrogate(next)) {
        return words.substring(0, end);
      }
    }
    return words.substring(0, Character.isLowSurrogate(words.charAt(length)) ? length - 1 : length);
  }

  /** Empty if the time ran out. */
  private Optional<Attempt> withStatistics(Job job, String words) throws IOException {
    if (isOverdue()) {
      return Optional.empty();
    }
    TimedCorpus corpus = new TimedCorpus(job.corpus, this::hasTime, this::isOverdue);
    try {
      return Optional.of(
          new Attempt(
              job.translator.translate(words, new CorpusStatistics(corpus), job.options),
              corpus.hasSkipped() || hurried && !LongQuery.isLong(words)
                  ? Optional.of("timeAllowed ran short: co-occurrence or names were left out")
                  : Optional.empty()));
    } catch (TimedCorpus.OutOfTime e) {
      return Optional.empty();
    }
  }

  private static Attempt byDictionary(Job job, String words) throws IOException {
    return new Attempt(
        job.translator.translate(words, Statistics.none(), job.options),
        Optional.of("timeAllowed ran out: translated by the dictionary alone"));
  }
}
