package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.QueryBuilder;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.SolrIndexSearcher;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.Sighted;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.model.Region;

/**
 * Counts a learned pair's sightings in one core's live documents, up to two. It looks in all text
 * fields, since those that were mined need not be those that are searched.
 *
 * <p>The postings give the documents that have both terms, and their stored text says whether the
 * terms are still in a bracket pattern. In a field that is not stored, having both is enough.
 */
public final class SightingSearch {
  private static final int ENOUGH = 2;

  /** The most documents that are read for a field. If more have both terms, the pair counts. */
  private static final int MAX_READ = 100;

  private final IndexSearcher searcher;
  private final IndexSchema schema;
  private final List<FieldInfo> fields = new ArrayList<>();
  private final LayeredLexicon lexicon = LayeredLexicon.bundled();

  public SightingSearch(SolrIndexSearcher core) {
    searcher = new IndexSearcher(core.getRawReader());
    searcher.setQueryCache(null);
    schema = core.getSchema();
    for (FieldInfo field : core.getFieldInfos()) {
      if (field.getIndexOptions() != IndexOptions.NONE
          && schema.getFieldTypeNoEx(field.name) instanceof TextField) {
        fields.add(field);
      }
    }
  }

  /** How often the core has each pair, in the pairs' order. */
  public List<Sighted> sightings(List<LearnedPair> pairs) throws IOException {
    return count(pairs).stream().map(Sighted::times).toList();
  }

  /** The number of each pair's sightings, in the pairs' order. */
  public List<Integer> count(List<LearnedPair> pairs) throws IOException {
    List<Integer> counts = new ArrayList<>();
    for (LearnedPair pair : pairs) {
      counts.add(Math.min(ENOUGH, count(pair)));
    }
    return counts;
  }

  private int count(LearnedPair pair) throws IOException {
    Map<Integer, Integer> byDocument = new HashMap<>();
    for (FieldInfo field : fields) {
      ScoreDoc[] hits = searcher.search(together(field, pair), MAX_READ + 1).scoreDocs;
      if (hits.length > MAX_READ) {
        return ENOUGH;
      }
      int least = schema.getField(field.name).stored() ? 0 : 1;
      for (ScoreDoc hit : hits) {
        byDocument.merge(hit.doc, Math.max(least, stored(hit.doc, pair)), Math::max);
        if (total(byDocument) >= ENOUGH) {
          return ENOUGH;
        }
      }
    }
    // Postings cannot find a pair in a string field, or in a field that is only stored.
    if (!pair.documents().isEmpty()) {
      Query remembered = HashedIds.query(searcher.getIndexReader(), schema, pair.documents());
      for (ScoreDoc hit : searcher.search(remembered, MAX_READ).scoreDocs) {
        byDocument.merge(hit.doc, stored(hit.doc, pair), Math::max);
      }
    }
    return total(byDocument);
  }

  private static int total(Map<Integer, Integer> byDocument) {
    return byDocument.values().stream().mapToInt(count -> count).sum();
  }

  /**
   * Matches the English with either the Chinese term or the whole passage, since the term may be
   * tokenized differently in context.
   */
  private Query together(FieldInfo field, LearnedPair pair) {
    Query chinese = phrase(field, pair.chinese());
    // An analyzer that drops Chinese would leave only the English of the passage.
    if (chinese instanceof MatchNoDocsQuery) {
      return chinese;
    }
    return new BooleanQuery.Builder()
        .add(phrase(field, pair.english()), Occur.MUST)
        .add(chinese, Occur.SHOULD)
        .add(phrase(field, pair.passage()), Occur.SHOULD)
        .setMinimumNumberShouldMatch(1)
        .build();
  }

  /** A phrase, since an English analyzer cuts a Chinese word into characters. */
  private Query phrase(FieldInfo field, String text) {
    QueryBuilder builder = new QueryBuilder(schema.getFieldType(field.name).getQueryAnalyzer());
    Query query =
        field.getIndexOptions().compareTo(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) >= 0
            ? builder.createPhraseQuery(field.name, text)
            : builder.createBooleanQuery(field.name, text, Occur.MUST);
    return query == null ? new MatchNoDocsQuery() : query;
  }

  /** The pair's distinct sightings in a document's stored text. */
  private int stored(int document, LearnedPair pair) throws IOException {
    String english = lexicon.key(pair.english());
    String chinese = lexicon.key(pair.chinese());
    Set<Sighting> found = new HashSet<>();
    for (IndexableField value : searcher.storedFields().document(document)) {
      for (Sighting sighting :
          MinedFields.sightings(Objects.toString(value.stringValue(), ""), Region.CN)) {
        if (lexicon.key(sighting.english()).equals(english)
            && lexicon.key(sighting.context()).contains(chinese)) {
          found.add(sighting);
        }
      }
    }
    return found.size();
  }
}
