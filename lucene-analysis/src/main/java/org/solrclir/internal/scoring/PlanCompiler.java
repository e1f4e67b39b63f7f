package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.search.similarities.PerFieldSimilarityWrapper;
import org.apache.lucene.search.similarities.Similarity;

/** Turns a rewritten query into a {@link Plan}, without the clauses that cannot match. */
final class PlanCompiler {

  private final IndexSearcher searcher;
  private final boolean needsScores;
  private final List<Source> sources = new ArrayList<>();
  private final Map<Term, TermSource> terms = new HashMap<>();
  private final Map<String, TermSource.Field> fields = new HashMap<>();

  PlanCompiler(IndexSearcher searcher, boolean needsScores) {
    this.searcher = searcher;
    this.needsScores = needsScores;
  }

  Plan compile(Query query, float boost) throws IOException {
    Node matching = node(Hits.of(query).query(), 1, false);
    List<Source> matchingSources = List.copyOf(sources);
    Node scoring = needsScores ? scoreOfHit(query, boost) : Node.NONE;
    return new Plan(
        matching, scoring, sources, matchingSources, searcher.getIndexReader().maxDoc());
  }

  /** In a document that is known to match, only the scoring clauses have to be looked at. */
  private Node scoreOfHit(Query query, float boost) throws IOException {
    if (query instanceof BoostQuery boosted) {
      return scoreOfHit(boosted.getQuery(), boosted.getBoost() * boost);
    }
    if (!(query instanceof BooleanQuery bool)) {
      return node(query, boost, true);
    }
    List<Node> required = new ArrayList<>();
    for (Query clause : clauses(bool, Occur.MUST)) {
      required.add(scoreOfHit(clause, boost));
    }
    return BooleanNode.sum(
        List.of(
            BooleanNode.sum(required),
            BooleanNode.sum(nodes(clauses(bool, Occur.SHOULD), boost, true))));
  }

  private Node node(Query query, float boost, boolean scores) throws IOException {
    if (query instanceof BoostQuery boosted) {
      return node(boosted.getQuery(), boosted.getBoost() * boost, scores);
    }
    if (query instanceof MatchNoDocsQuery) {
      return Node.NONE;
    }
    if (query instanceof BooleanQuery bool) {
      return bool(bool, boost, scores);
    }
    if (query instanceof DisjunctionMaxQuery best) {
      List<Node> clauses = possible(nodes(best.getDisjuncts(), boost, scores));
      return clauses.size() < 2
          ? BooleanNode.sum(clauses)
          : new DisMaxNode(clauses, best.getTieBreakerMultiplier());
    }
    if (query.getClass() == TermQuery.class && isPlain((TermQuery) query)) {
      return term(((TermQuery) query).getTerm(), boost);
    }
    ScoreMode mode = scores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
    if (query.getClass() == PhraseQuery.class && isClose((PhraseQuery) query)) {
      return phrase((PhraseQuery) query, boost, mode);
    }
    ClauseSource clause =
        new ClauseSource(
            sources.size(),
            searcher.createWeight(searcher.rewrite(query), mode, boost),
            searcher.getIndexReader().maxDoc());
    sources.add(clause);
    return SourceNode.of(clause);
  }

  private Node bool(BooleanQuery query, float boost, boolean scores) throws IOException {
    List<Node> required = nodes(clauses(query, Occur.MUST), boost, scores);
    List<Node> filters = nodes(clauses(query, Occur.FILTER), 1, false);
    List<Node> optional = possible(nodes(clauses(query, Occur.SHOULD), boost, scores));
    List<Node> prohibited = possible(nodes(clauses(query, Occur.MUST_NOT), 1, false));
    boolean anyRequired = !required.isEmpty() || !filters.isEmpty();
    int minOptional = Math.max(query.getMinimumNumberShouldMatch(), anyRequired ? 0 : 1);
    if (required.contains(Node.NONE)
        || filters.contains(Node.NONE)
        || optional.size() < minOptional) {
      return Node.NONE;
    }
    return !anyRequired && minOptional == 1 && prohibited.isEmpty()
        ? BooleanNode.sum(optional)
        : new BooleanNode(required, filters, optional, minOptional, prohibited);
  }

  private static List<Query> clauses(BooleanQuery query, Occur occur) {
    List<Query> clauses = new ArrayList<>();
    for (BooleanClause clause : query) {
      if (Clauses.occur(clause) == occur) {
        clauses.add(Clauses.query(clause));
      }
    }
    return clauses;
  }

  private List<Node> nodes(Collection<Query> queries, float boost, boolean scores)
      throws IOException {
    List<Node> nodes = new ArrayList<>();
    for (Query query : queries) {
      nodes.add(node(query, boost, scores));
    }
    return nodes;
  }

  private static List<Node> possible(List<Node> nodes) {
    nodes.removeIf(node -> node == Node.NONE);
    return nodes;
  }

  private Node phrase(PhraseQuery phrase, float boost, ScoreMode mode) throws IOException {
    List<TermSource> words = new ArrayList<>();
    for (Term term : phrase.getTerms()) {
      words.add(source(term));
    }
    return words.stream().anyMatch(word -> word.postings() == 0)
        ? Node.NONE
        : new PhraseNode(
            words, phrase.getSlop(), boost, new LazyWeight(searcher, phrase, mode, boost));
  }

  private Node term(Term term, float boost) throws IOException {
    TermSource source = source(term);
    return source.postings() == 0 ? Node.NONE : SourceNode.of(source, boost);
  }

  private TermSource source(Term term) throws IOException {
    TermSource source = terms.get(term);
    if (source == null) {
      source = new TermSource(sources.size(), term, searcher, field(term.field()));
      terms.put(term, source);
      if (source.postings() > 0) {
        sources.add(source);
      }
    }
    return source;
  }

  private TermSource.Field field(String name) throws IOException {
    if (!fields.containsKey(name)) {
      List<LeafReaderContext> segments = searcher.getTopReaderContext().leaves();
      TermsEnum[] dictionaries = new TermsEnum[segments.size()];
      for (LeafReaderContext segment : segments) {
        dictionaries[segment.ord] = Terms.getTerms(segment.reader(), name).iterator();
      }
      Similarity similarity = searcher.getSimilarity();
      Similarity own =
          similarity instanceof PerFieldSimilarityWrapper perField
              ? perField.get(name)
              : similarity;
      fields.put(
          name, new TermSource.Field(dictionaries, searcher.collectionStatistics(name), own));
    }
    return fields.get(name);
  }

  /** A term that brings its own statistics, as those of a fuzzy query do, is not plain. */
  private boolean isPlain(TermQuery query) throws IOException {
    return query.getTermStates() == null && isBm25(query.getTerm().field());
  }

  private boolean isClose(PhraseQuery phrase) throws IOException {
    return phrase.getTerms().length > 1
        && phrase.getSlop() <= PhraseNode.MAX_SLOP
        && isBm25(phrase.getField());
  }

  private boolean isBm25(String field) throws IOException {
    return field(field).similarity().getClass() == BM25Similarity.class;
  }
}
