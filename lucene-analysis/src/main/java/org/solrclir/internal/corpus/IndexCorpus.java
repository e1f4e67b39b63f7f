package org.solrclir.internal.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.solrclir.corpus.Frequency;
import org.solrclir.corpus.SearchField;

/**
 * The statistics of some fields of a Lucene index, read from their postings on demand. It is cheap
 * to make, and is for one thread: make one for each query.
 */
public final class IndexCorpus implements Corpus {
  /** Several terms in sequence, as a cache's key. */
  private record Phrase(List<Term> terms, IntList positions) {}

  /** The counts of expressions of several terms, which rest on positions. */
  static final ReaderCache<Phrase, Frequency> COUNTS = new ReaderCache<>(8 << 20, count -> 320);

  private final IndexReader reader;
  private final List<SearchField> fields;
  private final List<FieldAnalyses> analyzers;
  private final TermCounter terms;
  private final Sample sample;
  private final boolean[] positional;
  private final Map<String, Analysis[]> analyses = new HashMap<>();
  private final Map<String, String> forms = new HashMap<>();
  private Counts totals;

  /** The corpus that these fields of the index make up. */
  public IndexCorpus(IndexReader reader, List<SearchField> fields) {
    this.reader = reader;
    this.fields = List.copyOf(fields);
    analyzers = fields.stream().map(FieldAnalyses::new).toList();
    terms = new TermCounter(reader);
    sample = new Sample(reader, terms);
    positional = new boolean[fields.size()];
    for (int f = 0; f < positional.length; f++) {
      positional[f] = hasPositions(reader, fields.get(f).name());
    }
  }

  /** Whether the index has positions for a field, and so can match phrases in it. */
  public static boolean hasPositions(IndexReader reader, String field) {
    for (LeafReaderContext segment : reader.leaves()) {
      FieldInfo info = segment.reader().getFieldInfos().fieldInfo(field);
      if (info != null && info.getIndexOptions() != IndexOptions.NONE) {
        return info.getIndexOptions().compareTo(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) >= 0;
      }
    }
    return false;
  }

  private Analysis[] analyse(String expression) {
    return analyses.computeIfAbsent(
        expression,
        text -> {
          Analysis[] byField = new Analysis[analyzers.size()];
          for (int f = 0; f < byField.length; f++) {
            byField[f] =
                f > 0 && analyzers.get(f).isLike(analyzers.get(f - 1))
                    ? byField[f - 1].in(fields.get(f).name())
                    : analyzers.get(f).of(text);
          }
          return byField;
        });
  }

  /** The expression in one field; in a keyword field, in each letter case that the field has. */
  private List<Analysis> spellings(String expression, int field) {
    return KeywordValues.isKeyword(fields.get(field))
        ? KeywordValues.spellings(reader, fields.get(field).name(), expression).stream()
            .map(Analysis::of)
            .toList()
        : List.of(analyse(expression)[field]);
  }

  @Override
  public String form(String expression) {
    return forms.computeIfAbsent(expression, this::joinForms);
  }

  private String joinForms(String expression) {
    StringBuilder form = new StringBuilder();
    for (int f = 0; f < fields.size(); f++) {
      boolean anyCase = KeywordValues.isKeyword(fields.get(f));
      Analysis analysis = analyse(anyCase ? expression.toLowerCase(Locale.ROOT) : expression)[f];
      form.append(analysis.form()).append(analysis.terms().isEmpty() ? "" : "|");
    }
    return form.toString();
  }

  @Override
  public Counts count(Collection<String> expressions) throws IOException {
    Map<String, Frequency> frequencies = new HashMap<>();
    for (String expression : expressions) {
      Frequency total = Frequency.ZERO;
      for (int f = 0; f < fields.size(); f++) {
        for (Analysis spelling : spellings(expression, f)) {
          total = total.plus(count(spelling, positional[f]));
        }
      }
      if (total.documents() > 0) {
        frequencies.put(expression, total);
      }
    }
    return totals().with(frequencies);
  }

  private Counts totals() throws IOException {
    if (totals == null) {
      long tokens = 0;
      long chinese = 0;
      for (SearchField field : fields) {
        tokens += terms.tokens(field.name());
        chinese += terms.chinese(field.name());
      }
      LanguageCounts languages =
          chinese == 0
              ? new LanguageCounts(0, tokens == 0 ? 0 : reader.numDocs())
              : DocumentLanguages.count(reader, fields.stream().map(SearchField::name).toList());
      totals = new Counts(new Frequency(reader.numDocs(), tokens), chinese, languages, Map.of());
    }
    return totals;
  }

  private Frequency count(Analysis expression, boolean withPositions) throws IOException {
    if (expression.terms().size() == 1) {
      return terms.count(expression.terms().get(0));
    }
    if (!hasEveryTerm(expression)) {
      return Frequency.ZERO;
    }
    IntList positions = withPositions ? IntArrayList.wrap(expression.positions()) : IntList.of();
    return COUNTS.get(
        reader.getReaderCacheHelper(),
        new Phrase(expression.terms(), positions),
        () -> countInSample(expression, withPositions));
  }

  private Frequency countInSample(Analysis expression, boolean withPositions) throws IOException {
    // The rarest term is the cheapest to read, and the likeliest to spare reading the others.
    Term rarest = expression.terms().get(0);
    for (Term term : expression.terms()) {
      if (terms.count(term).occurrences() < terms.count(rarest).occurrences()) {
        rarest = term;
      }
    }
    if (!sample.has(rarest)) {
      return Frequency.ZERO;
    }
    Occurrences found = sample.find(expression, withPositions);
    double scale = (double) reader.maxDoc() / Math.max(1, found.horizon());
    return new Frequency(
        Math.round(scale * found.documents()), Math.round(scale * found.places().length));
  }

  private boolean hasEveryTerm(Analysis expression) throws IOException {

    for (Term term : expression.terms()) {
      if (terms.count(term).documents() == 0) {
        return false;
      }
    }
    return !expression.terms().isEmpty();
  }

  @Override
  public List<Long> countDocuments(List<String> expressions) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    List<Long> counts = new ArrayList<>();
    for (String expression : expressions) {
      BooleanQuery.Builder anyField = new BooleanQuery.Builder();
      for (int f = 0; f < fields.size(); f++) {
        for (Analysis spelling : spellings(expression, f)) {
          anyField.add(spelling.query(positional[f]), BooleanClause.Occur.SHOULD);
        }
      }
      counts.add((long) searcher.count(anyField.build()));
    }
    return counts;
  }

  @Override
  public PairCounts countPairs(List<String> expressions, int window) throws IOException {
    if (expressions.size() > PairCounts.MAX_EXPRESSIONS || window < 2) {
      throw new IllegalArgumentException(
          "pairs need a window of 2 or more, and at most " + PairCounts.MAX_EXPRESSIONS + " words");
    }
    if (reader.numDocs() == 0) {
      return PairCounts.NONE;
    }
    boolean byDocument = IntStream.range(0, fields.size()).noneMatch(f -> positional[f]);
    int[] horizons = new int[expressions.size()];
    Arrays.fill(horizons, sample.size());
    Map<Integer, Occurrences[]> byField = new TreeMap<>();
    for (int f = 0; f < fields.size(); f++) {
      if (positional[f] || byDocument) {
        byField.put(f, find(expressions, f, horizons));
      }
    }
    PairCounter counter = new PairCounter(expressions, horizons, window, byDocument);
    byField.forEach(
        (f, found) ->
            counter.add(found, expressions.stream().mapToInt(e -> analyse(e)[f].span()).toArray()));
    Map<String, Long> sampled = new HashMap<>();
    for (int i = 0; i < horizons.length; i++) {
      sampled.put(expressions.get(i), (long) horizons[i] * reader.numDocs() / reader.maxDoc());
    }
    return new PairCounts(byDocument, sampled, counter.pairs());
  }

  /** Finds each expression in one field, and lowers its horizon to how far that went. */
  private Occurrences[] find(List<String> expressions, int field, int[] horizons)
      throws IOException {
    Occurrences[] found = new Occurrences[expressions.size()];
    for (int i = 0; i < found.length; i++) {
      Analysis analysis = commonest(spellings(expressions.get(i), field));
      found[i] =
          hasEveryTerm(analysis)
              ? sample.find(analysis, positional[field])
              : new Occurrences(new long[0], sample.size());
      horizons[i] = Math.min(horizons[i], found[i].horizon());
    }
    return found;
  }

  private Analysis commonest(List<Analysis> spellings) throws IOException {
    Analysis best = spellings.get(0);
    for (Analysis other : spellings.subList(1, spellings.size())) {
      if (count(other, false).documents() > count(best, false).documents()) {
        best = other;
      }
    }
    return best;
  }

  @Override
  public List<Matches> match(List<WordPattern> patterns) throws IOException {
    TermTree tree = new TermTree(reader, fields, terms);
    VocabularySearch search = new VocabularySearch(tree, this::has);
    List<Matches> matches = new ArrayList<>();
    for (WordPattern pattern : patterns) {
      matches.add(search.find(pattern));
    }
    tree.reweigh();
    return matches;
  }

  @Override
  public Map<String, Long> countTriples(List<String> keys) throws IOException {
    return new TripleField(reader, terms).count(keys);
  }

  private boolean has(String word) throws IOException {
    for (Analysis analysis : analyse(word)) {
      if (hasEveryTerm(analysis)) {
        return true;
      }
    }
    return false;
  }
}
