package org.solrclir.internal.query;

import com.github.benmanes.caffeine.cache.Cache;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.QueryBuilder;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.AnalyzerCache;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.KeywordValues;
import org.solrclir.internal.lang.Languages;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;

/** The queries for a text in one field. Each is empty if the field's analyzer drops the text. */
public final class FieldQueries {
  /** A text as a phrase with a slop if {@code occur} is null, and otherwise as its words. */
  private record Key(String field, String text, Occur occur, int slop) {}

  private static final AnalyzerCache<Key, Optional<Query>> CACHE =
      new AnalyzerCache<>(
          4 << 20,
          (key, query) -> 200 + 2 * key.text.length() + query.map(FieldQueries::bytes).orElse(0));

  private final Cache<Key, Optional<Query>> known;
  private final IndexReader reader;
  private final SearchField field;
  private final boolean positional;

  FieldQueries(IndexReader reader, SearchField field) {
    this.reader = reader;
    this.field = field;
    positional = IndexCorpus.hasPositions(reader, field.name());
    known = CACHE.of(field.analyzer());
  }

  /** Roughly the heap that the remembered queries take. */
  public static long cachedBytes() {
    return CACHE.bytes();
  }

  private static int bytes(Query query) {
    Set<Term> terms = new HashSet<>();
    query.visit(QueryVisitor.termCollector(terms));
    return 160 * terms.size();
  }

  float boost() {
    return field.boost();
  }

  /** The boost under which the query for a text scores by an impact. */
  double boostFor(Query query, String text, double impact) {
    return new ImpactScale(reader, field.name()).boost(query, text, impact);
  }

  /** A translation, with all its words or with any of them. */
  Optional<Query> candidate(Candidate candidate, boolean whole) {
    String text = candidate.text();
    boolean typed = candidate.origin() == Origin.ORIGINAL;
    if (KeywordValues.isKeyword(field)) {
      return typed ? words(text, Occur.MUST) : phrase(text, 0);
    }
    if (text.indexOf(' ') < 0 && (!typed || !Languages.rulesOf(text).separatesWords())) {
      // The tokens of one word, such as T-shirt, must be adjacent.
      return phrase(text, 0);
    }
    return words(text, whole ? Occur.MUST : Occur.SHOULD);
  }

  /** The text as a phrase; in a field without positions, as all its words. */
  Optional<Query> phrase(String text, int slop) {
    if (KeywordValues.isKeyword(field)) {
      List<TermQuery> values =
          KeywordValues.spellings(reader, field.name(), text).stream().map(TermQuery::new).toList();
      return Optional.of(
          values.size() == 1 ? values.get(0) : new DisjunctionMaxQuery(List.copyOf(values), 0));
    }
    return positional
        ? known.get(new Key(field.name(), text, null, slop), this::analyse)
        : words(text, Occur.MUST);
  }

  /** The text as a phrase; nothing in a field without positions. */
  Optional<Query> bonus(String text, int slop) {
    return positional ? phrase(text, slop) : Optional.empty();
  }

  /** Whether a text has all the terms of another. */
  boolean contains(String text, String part) {
    return terms(text).containsAll(terms(part));
  }

  private Set<Term> terms(String text) {
    Set<Term> terms = new HashSet<>();
    words(text, Occur.SHOULD).ifPresent(query -> query.visit(QueryVisitor.termCollector(terms)));
    return terms;
  }

  private Optional<Query> words(String text, Occur occur) {
    return known.get(new Key(field.name(), text, occur, 0), this::analyse);
  }

  private Optional<Query> analyse(Key key) {
    QueryBuilder builder = new QueryBuilder(field.analyzer());
    return Optional.ofNullable(
        key.occur == null
            ? builder.createPhraseQuery(key.field, key.text, key.slop)
            : builder.createBooleanQuery(key.field, key.text, key.occur));
  }
}
