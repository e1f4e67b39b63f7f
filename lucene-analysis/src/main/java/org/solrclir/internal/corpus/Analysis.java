package org.solrclir.internal.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.solrclir.corpus.SearchField;

/**
 * An expression as one field indexes it.
 *
 * @param positions each term's position, counted from the first's
 * @param form the terms as text, each followed by a space
 */
record Analysis(List<Term> terms, int[] positions, String form) {

  private static Analysis of(List<Term> terms, int[] positions) {
    StringBuilder form = new StringBuilder();
    terms.forEach(term -> form.append(term.text()).append(' '));
    return new Analysis(List.copyOf(terms), positions, form.toString());
  }

  /**
   * Analyses an expression. Where tokens are stacked, it follows the expression's own words rather
   * than their synonyms, and the longest rather than their n-grams or parts.
   */
  static Analysis of(SearchField field, String expression) {
    Analysis own = of(field, expression, false);
    // A synonym filter may have replaced the expression altogether.
    return own.terms.isEmpty() ? of(field, expression, true) : own;
  }

  private static Analysis of(SearchField field, String expression, boolean followSynonyms) {
    List<Term> terms = new ArrayList<>(2);
    IntList positions = new IntArrayList(2);
    try (TokenStream stream = field.analyzer().tokenStream(field.name(), expression)) {
      TermToBytesRefAttribute bytes = stream.getAttribute(TermToBytesRefAttribute.class);
      var increment = stream.addAttribute(PositionIncrementAttribute.class);
      var length = stream.addAttribute(PositionLengthAttribute.class);
      var type = stream.addAttribute(TypeAttribute.class);
      stream.reset();
      int position = -1;
      int next = 0;
      int skipped = 0;
      while (stream.incrementToken()) {
        position += increment.getPositionIncrement();
        int last = terms.size() - 1;
        boolean stacked =
            last >= 0 && position == next - 1 && increment.getPositionIncrement() == 0;
        if (!followSynonyms && type.type().equals("SYNONYM")) {
          continue;
        }
        if (stacked && bytes.getBytesRef().length > terms.get(last).bytes().length) {
          terms.set(last, new Term(field.name(), bytes.getBytesRef()));
        } else if (position >= next) {
          terms.add(new Term(field.name(), bytes.getBytesRef()));
          positions.add(position - skipped);
          next = position + length.getPositionLength();
          skipped += length.getPositionLength() - 1;
        }
      }
      stream.end();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int[] fromFirst = new int[positions.size()];
    Arrays.setAll(fromFirst, i -> positions.getInt(i) - positions.getInt(0));
    return of(terms, fromFirst);
  }

  /** One value of a keyword field. */
  static Analysis of(Term value) {
    return of(List.of(value), new int[1]);
  }

  /** The same terms in another field that has the same analyzer. */
  Analysis in(String field) {
    if (terms.isEmpty() || terms.get(0).field().equals(field)) {
      return this;
    }
    List<Term> moved = new ArrayList<>(terms.size());
    terms.forEach(term -> moved.add(new Term(field, term.bytes())));
    return new Analysis(moved, positions, form);
  }

  /** The query for the terms in sequence; without positions, for all of them. */
  Query query(boolean positional) {
    PhraseQuery.Builder phrase = new PhraseQuery.Builder();
    BooleanQuery.Builder all = new BooleanQuery.Builder();
    for (int i = 0; i < terms.size(); i++) {
      if (positional) {
        phrase.add(terms.get(i), positions[i]);
      } else {
        all.add(new TermQuery(terms.get(i)), BooleanClause.Occur.MUST);
      }
    }
    return positional ? phrase.build() : all.build();
  }

  /** The number of positions from the first term to the last. */
  int span() {
    return terms.isEmpty() ? 0 : positions[positions.length - 1];
  }
}
