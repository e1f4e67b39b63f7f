package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.Similarity;
import org.apache.lucene.search.similarities.Similarity.SimScorer;
import org.apache.lucene.util.ArrayUtil;

/** A term that BM25 scores. It is looked up once, however many clauses have it. */
final class TermSource extends Source {
  private final Term term;
  private final TermState[] states;
  private final long documents;
  private final Similarity similarity;
  private final CollectionStatistics field;
  private final TermStatistics statistics;
  private final SimScorer unit;

  /**
   * Looks the term up.
   *
   * @param dictionaries the terms of its field in each segment
   * @param field the statistics of its field; null if no document has the field
   */
  TermSource(
      int index,
      Term term,
      IndexSearcher searcher,
      TermsEnum[] dictionaries,
      CollectionStatistics field)
      throws IOException {
    super(index);
    this.term = term;
    this.field = field;
    states = new TermState[dictionaries.length];
    int docFreq = 0;
    long occurrences = 0;
    for (int segment = 0; segment < states.length; segment++) {
      TermsEnum terms = dictionaries[segment];
      if (terms.seekExact(term.bytes())) {
        states[segment] = terms.termState();
        docFreq += terms.docFreq();
        occurrences += terms.totalTermFreq();
      }
    }
    documents = docFreq;
    similarity = searcher.getSimilarity();
    statistics = docFreq == 0 ? null : searcher.termStatistics(term, docFreq, occurrences);
    unit = statistics == null ? null : scorer(1);
  }

  /** The scorer that Lucene would give the term under this boost. */
  SimScorer scorer(float boost) {
    return similarity.scorer(boost, field, statistics);
  }

  @Override
  long postings() {
    return documents;
  }

  @Override
  float maxScore() {
    return unit == null ? 0 : unit.score(Float.MAX_VALUE, 1);
  }

  @Override
  Postings open(LeafReaderContext segment, Map<String, TermsEnum> dictionaries, float weight)
      throws IOException {
    if (states[segment.ord] == null) {
      return Postings.none();
    }
    TermsEnum terms = dictionaries.get(term.field());
    if (terms == null) {
      terms = segment.reader().terms(term.field()).iterator();
      dictionaries.put(term.field(), terms);
    }
    terms.seekExact(term.bytes(), states[segment.ord]);
    return new Occurrences(
        terms.postings(null, PostingsEnum.FREQS),
        segment.reader().getNormValues(term.field()),
        unit,
        weight);
  }

  /** The term's documents, with what BM25 needs to know of each. */
  static final class Occurrences extends Postings {
    private final PostingsEnum docs;
    private final NumericDocValues norms;
    private final SimScorer unit;
    private final float weight;

    /** Each document's frequency, above the byte of its norm. */
    private long[] kept = new long[0];

    private Occurrences(PostingsEnum docs, NumericDocValues norms, SimScorer unit, float weight) {
      super(docs);
      this.docs = docs;
      this.norms = norms;
      this.unit = unit;
      this.weight = weight;
    }

    @Override
    float keep(int at, int doc) throws IOException {
      if (weight < 0) {
        return 0;
      }
      int frequency = docs.freq();
      long norm = norms != null && norms.advanceExact(doc) ? norms.longValue() : 1;
      if (at == kept.length) {
        kept = ArrayUtil.grow(kept, at + 1);
      }
      kept[at] = (long) frequency << Byte.SIZE | (norm & 0xFF);
      return weight * unit.score(frequency, norm);
    }

    float score(int at, SimScorer scorer) {
      return scorer.score((float) (kept[at] >>> Byte.SIZE), (byte) kept[at]);
    }
  }
}
