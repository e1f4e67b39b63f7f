package org.solrclir.internal.query;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.SynonymQuery;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.solrclir.internal.corpus.DocumentLanguages;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.scoring.Clauses;
import org.solrclir.model.Language;

/**
 * Finds the boost under which a text's query scores by a given impact. The boost cancels two things
 * that BM25 takes from this index or shard: the idf of the text's terms, of which bigrams and
 * single characters have several to a word, and the length of one language's texts beside the
 * field's mean.
 */
record ImpactScale(IndexReader reader, String field) {
  private static final BM25Similarity BM25 = new BM25Similarity();

  /** The boost for the query that searches this field for a text. */
  double boost(Query query, String text, double impact) {
    try {
      int documents = reader.getDocCount(field);
      double idf = documents == 0 ? 0 : idf(query, documents);
      return idf == 0 ? impact : impact / idf * lengthPenalty(Languages.of(text), documents);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By how much BM25 divides one occurrence in a typical text of a language, beside a mean one. */
  private double lengthPenalty(Language language, int documents) throws IOException {
    OptionalDouble length = DocumentLanguages.meanLength(reader, field, language);
    if (length.isEmpty()) {
      return 1;
    }
    double relative = length.getAsDouble() * documents / reader.getSumTotalTermFreq(field);
    return 1 + BM25.getK1() * BM25.getB() * (relative - 1) / (1 + BM25.getK1());
  }

  /** The idf that a document gets for matching all of a query. */
  private double idf(Query query, int documents) throws IOException {
    double idf = 0;
    if (query instanceof DisjunctionMaxQuery best) {
      for (Query alternative : best) {
        idf = Math.max(idf, idf(alternative, documents));
      }
    } else if (query instanceof BooleanQuery all) {
      for (BooleanClause clause : all) {
        idf += idf(Clauses.query(clause), documents);
      }
    } else if (query instanceof SynonymQuery synonyms) {
      int commonest = 0;
      for (Term term : synonyms.getTerms()) {
        commonest = Math.max(commonest, reader.docFreq(term));
      }
      idf = idf(commonest, documents);
    } else {
      for (Term term : terms(query)) {
        idf += idf(reader.docFreq(term), documents);
      }
    }
    return idf;
  }

  private static double idf(int frequency, int documents) {
    return Math.log((documents + 1.0) / (frequency + 0.5));
  }

  /** A phrase counts a repeated term each time. */
  private static Term[] terms(Query query) {
    if (query instanceof PhraseQuery phrase) {
      return phrase.getTerms();
    }
    Set<Term> terms = new HashSet<>();
    query.visit(QueryVisitor.termCollector(terms));
    return terms.toArray(Term[]::new);
  }
}
