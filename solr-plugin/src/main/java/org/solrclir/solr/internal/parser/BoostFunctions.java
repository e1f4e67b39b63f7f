package org.solrclir.solr.internal.parser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.QParser;
import org.solrclir.solr.internal.request.ClirParams;

/**
 * Refuses a {@code bf} or {@code boost} that reads text as a number, which Solr would find out only
 * while it scores, and answer with a server error.
 */
final class BoostFunctions {
  /** A name that is a whole function, or a whole argument of one. */
  private static final Pattern OPERAND =
      Pattern.compile("(?<![^\\s(,])[\\p{L}_][\\p{L}\\p{N}_.-]*+(?![^\\s),^])");

  private BoostFunctions() {}

  /**
   * Tries a parameter's functions on one document, if they name a field of text. They may well have
   * a right to, as {@code termfreq} has.
   *
   * @param functions the parameter's values, parsed
   */
  static void check(QParser parser, String parameter, List<? extends Query> functions) {
    SolrParams params = SolrParams.wrapDefaults(parser.getLocalParams(), parser.getParams());
    IndexSchema schema = parser.getReq().getSchema();
    List<String> texts =
        ClirParams.values(params, parameter)
            .flatMap(value -> OPERAND.matcher(value).results())
            .map(MatchResult::group)
            .filter(name -> holdsText(schema.getFieldTypeNoEx(name)))
            .distinct()
            .toList();
    if (texts.isEmpty()) {
      return;
    }
    try {
      for (Query function : functions) {
        scoreOneDocument(parser.getReq().getSearcher(), function);
      }
    } catch (UnsupportedOperationException | IllegalStateException e) {
      throw new IllegalArgumentException(
          parameter + " cannot read text as a number: " + String.join(", ", texts), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean holdsText(FieldType type) {
    return type instanceof TextField || type instanceof StrField;
  }

  private static void scoreOneDocument(IndexSearcher searcher, Query function) throws IOException {
    List<LeafReaderContext> segments = searcher.getIndexReader().leaves();
    if (segments.isEmpty()) {
      return;
    }
    Scorer scorer =
        searcher
            .createWeight(searcher.rewrite(function), ScoreMode.COMPLETE, 1)
            .scorer(segments.get(segments.size() - 1));
    if (scorer != null && scorer.iterator().nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      scorer.score();
    }
  }
}
