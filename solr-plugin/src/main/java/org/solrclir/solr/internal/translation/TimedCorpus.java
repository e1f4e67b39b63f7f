package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.Counts;
import org.solrclir.internal.corpus.Matches;
import org.solrclir.internal.corpus.PairCounts;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

/** Asks less of a corpus as {@code timeAllowed} runs out. It is for one translation. */
final class TimedCorpus implements Corpus {
  /**
   * The share of the time after which the costly calls are skipped, to leave some for searching.
   */
  private static final double HURRY = 0.5;

  /** Counts cannot be skipped, since a word without any would seem to be absent. */
  private static final class OutOfTime extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final Corpus corpus;
  private final DoubleSupplier spent;
  private boolean skipped;

  /**
   * Watches the calls to a corpus.
   *
   * @param spent the share of the allowed time that has passed
   */
  TimedCorpus(Corpus corpus, DoubleSupplier spent) {
    this.corpus = corpus;
    this.spent = spent;
  }

  /** The best translation that there is time for, with a note if that is not the best. */
  Translation translate(Translator translator, String words, TranslationOptions options)
      throws IOException {
    try {
      Translation made = translator.translate(words, new CorpusStatistics(this), options);
      return skipped
          ? made.withNote("timeAllowed ran short: co-occurrence or names were left out")
          : made;
    } catch (OutOfTime e) {
      skipped = true;
      return translator
          .translate(words, Statistics.none(), options)
          .withNote("timeAllowed ran out: translated by the dictionary alone");
    }
  }

  boolean wasCutShort() {
    return skipped;
  }

  @Override
  public String form(String expression) {
    return corpus.form(expression);
  }

  @Override
  public Counts count(Collection<String> expressions) throws IOException {
    if (spent.getAsDouble() >= 1) {
      throw new OutOfTime();
    }
    return corpus.count(expressions);
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) throws IOException {
    return ifThereIsTime().countPairs(expressions, window);
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    return ifThereIsTime().match(patterns);
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return ifThereIsTime().countTriples(keys);
  }

  private Corpus ifThereIsTime() {
    skipped |= spent.getAsDouble() >= HURRY;
    return skipped ? Corpus.NONE : corpus;
  }
}
