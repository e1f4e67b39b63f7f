package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.index.DocValues;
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

/** A term that BM25 scores. It is looked up once, however many clauses have it. */
final class TermSource extends Source {
  /**
   * What the terms of a field share.
   *
   * @param dictionaries its terms in each segment
   * @param statistics null if no document has the field
   */
  record Field(TermsEnum[] dictionaries, CollectionStatistics statistics, Similarity similarity) {}

  private final Term term;
  private final TermState[] states;
  private final long documents;
  private final Similarity similarity;
  private final CollectionStatistics field;
  private final TermStatistics statistics;
  private final SimScorer unit;

  /** Looks the term up. */
  TermSource(int index, Term term, IndexSearcher searcher, Field field) throws IOException {
    super(index);
    this.term = term;
    this.field = field.statistics();
    TermsEnum[] dictionaries = field.dictionaries();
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
    similarity = field.similarity();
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
  Postings open(SegmentFields fields, boolean scored) throws IOException {
    TermState state = states[fields.segment().ord];
    if (state == null) {
      return new Occurrences(null, null, false);
    }
    SegmentFields.Field own = fields.get(term.field());
    own.terms().seekExact(term.bytes(), state);
    return new Occurrences(
        own.terms().postings(null, scored ? PostingsEnum.FREQS : PostingsEnum.NONE), own, scored);
  }

  /** A document's value is its frequency, and once completed, that above the byte of its norm. */
  static float scoreOf(int value, SimScorer scorer) {
    return scorer.score(value >>> Byte.SIZE, (byte) value);
  }

  private final class Occurrences extends Postings {
    /** BM25 is long saturated at this frequency, which leaves room for the norm. */
    private static final int MAX_FREQUENCY = (1 << 23) - 1;

    private final PostingsEnum docs;
    private final SegmentFields.Field field;
    private final boolean scored;
    private NumericDocValues indexedNorms;

    Occurrences(PostingsEnum docs, SegmentFields.Field field, boolean scored) {
      super(docs);
      this.docs = docs;
      this.field = field;
      this.scored = scored;
    }

    @Override
    int value() throws IOException {
      return scored ? docs.freq() : 0;
    }

    @Override
    int completed(int frequency, int doc) throws IOException {
      byte norm = field.norms() != null ? field.norms()[doc] : indexedNorm(doc);
      return Math.min(frequency, MAX_FREQUENCY) << Byte.SIZE | Byte.toUnsignedInt(norm);
    }

    private byte indexedNorm(int doc) throws IOException {
      if (indexedNorms == null) {
        indexedNorms =
            Objects.requireNonNullElse(
                field.reader().getNormValues(term.field()), DocValues.emptyNumeric());
      }
      return indexedNorms.advanceExact(doc) ? (byte) indexedNorms.longValue() : 1;
    }

    @Override
    float score(int value) {
      return scoreOf(value, unit);
    }
  }
}
