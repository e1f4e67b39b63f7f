package org.solrclir.internal.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.solrclir.corpus.Associations;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.Statistics;

/** What has been learned of a {@link Corpus}, so that nothing is asked twice. */
public final class CorpusStatistics implements Statistics {
  /** The Chinese terms for each document above which a collection is not just quoting a few. */
  private static final double MUCH_CHINESE = 0.5;

  private final Corpus corpus;
  private final boolean countsPairs;
  private final boolean tellsLanguages;
  private final Map<String, Frequency> frequencies = new HashMap<>();
  private Counts latest;

  /** Statistics that know nothing yet. */
  public CorpusStatistics(Corpus corpus) {
    this(corpus, true, true);
  }

  private CorpusStatistics(Corpus corpus, boolean countsPairs, boolean tellsLanguages) {
    this.tellsLanguages = tellsLanguages;
    this.corpus = corpus;
    this.countsPairs = countsPairs;
  }

  /** What is behind statistics that a user passes in. */
  public static CorpusStatistics of(Statistics statistics) {
    if (statistics instanceof CorpusStatistics ours) {
      return ours;
    }
    throw new IllegalArgumentException("statistics must come from Statistics.of or none");
  }

  /** These statistics, or if pairs are not counted, those in which no two expressions meet. */
  public CorpusStatistics withPairs(boolean counted) {
    return counted ? this : new CorpusStatistics(corpus, false, tellsLanguages);
  }

  /** These statistics, or those in which no document's language is known. */
  public CorpusStatistics withLanguages(boolean told) {
    return told ? this : new CorpusStatistics(corpus, countsPairs, false);
  }

  @Override
  public String form(String expression) {
    return corpus.form(expression);
  }

  /** Whether any of the fields indexes two expressions alike. */
  public boolean isAlike(String x, String y) {
    String[] ofX = form(x).split("\\|");
    String[] ofY = form(y).split("\\|");
    return IntStream.range(0, Math.min(ofX.length, ofY.length))
        .anyMatch(field -> !ofX[field].isEmpty() && ofX[field].equals(ofY[field]));
  }

  @Override
  public void fetch(Collection<String> expressions) throws IOException {
    List<String> missing =
        expressions.stream().filter(text -> !frequencies.containsKey(text)).distinct().toList();
    if (latest == null || !missing.isEmpty()) {
      latest = corpus.count(missing);
      missing.forEach(
          text -> frequencies.put(text, latest.frequencies().getOrDefault(text, Frequency.ZERO)));
    }
  }

  @Override
  public Frequency frequency(String expression) {
    if (!frequencies.containsKey(expression)) {
      fetchNow(List.of(expression));
    }
    return frequencies.get(expression);
  }

  @Override
  public Frequency size() {
    return latest().size();
  }

  /** Whether the documents have any Chinese. */
  public boolean hasChinese() {
    return latest().chinese() > 0;
  }

  /** Whether they have more than a few quoted words of it. */
  public boolean hasMuchChinese() {
    return latest().chinese() > MUCH_CHINESE * size().documents();
  }

  /** How many documents are in each language. */
  public LanguageCounts languages() {
    return tellsLanguages ? latest().languages() : LanguageCounts.NONE;
  }

  private Counts latest() {
    if (latest == null) {
      fetchNow(List.of());
    }
    return latest;
  }

  private void fetchNow(List<String> expressions) {
    try {
      fetch(expressions);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Associations associations(Collection<String> expressions, int window) throws IOException {
    fetch(expressions);
    List<String> present =
        expressions.stream()
            .distinct()
            .filter(this::has)
            .limit(PairCounts.MAX_EXPRESSIONS)
            .toList();
    PairCounts counts =
        countsPairs && present.size() > 1 ? corpus.countPairs(present, window) : PairCounts.NONE;
    return new PairAssociations(this, counts, window);
  }

  /** See {@link Corpus#countTriples}. */
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return keys.isEmpty() ? Map.of() : corpus.countTriples(keys);
  }

  /** See {@link Corpus#match}. */
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    return corpus.match(patterns);
  }
}
