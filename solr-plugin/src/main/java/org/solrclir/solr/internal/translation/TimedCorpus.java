package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.request.SolrQueryRequest;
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

/** Skips calls to a corpus as {@code timeAllowed} runs out. It serves one translation. */
final class TimedCorpus implements Corpus {
  /**
   * The share of the time after which the costly calls are skipped, to leave some for searching.
   */
  private static final double SKIP_AFTER = 0.5;

  /** Thrown when there is no time for counts. Empty ones would make every word seem absent. */
  static final class OutOfTime extends IOException {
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

  /** Watches the calls against a request's {@code timeAllowed}. */
  static TimedCorpus of(Corpus corpus, SolrQueryRequest request) {
    return new TimedCorpus(corpus, () -> spent(request));
  }

  /** Whether a request still has time for the costly calls. */
  static boolean hasTime(SolrQueryRequest request) {
    return spent(request) < SKIP_AFTER;
  }

  private static double spent(SolrQueryRequest request) {
    long allowed = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1);
    return allowed < 0 ? 0 : allowed == 0 ? 1 : request.getRequestTimer().getTime() / allowed;
  }

  /** Translates with the statistics that there is time for, and notes any that were left out. */
  Translation translate(Translator translator, String words, TranslationOptions options)
      throws IOException {
    try {
      Translation translation = translator.translate(words, new CorpusStatistics(this), options);
      return skipped
          ? translation.withNote("timeAllowed ran short: co-occurrence or names were left out")
          : translation;
    } catch (OutOfTime e) {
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
      skipped = true;
      throw new OutOfTime();
    }
    return corpus.count(expressions);
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) throws IOException {
    return ifThereIsTime().countDocuments(expressions);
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
    skipped |= spent.getAsDouble() >= SKIP_AFTER;
    return skipped ? Corpus.NONE : corpus;
  }
}
