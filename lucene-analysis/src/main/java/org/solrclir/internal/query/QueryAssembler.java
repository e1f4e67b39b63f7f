package org.solrclir.internal.query;

import static org.solrclir.internal.weights.Boosts.BONUS;
import static org.solrclir.internal.weights.Boosts.FLATTENING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.confidence.LanguageBalance;
import org.solrclir.internal.scoring.Hits;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategy;

/**
 * Turns a translation's words and phrases into Lucene clauses, for Solr and for plain Lucene. Each
 * word becomes one clause, which scores a document by its best field, and that field by its best
 * translation plus the strategy's share of the others. A query that is made of these clauses is
 * finished by {@link MatchFilter}, so that only the confident translations match.
 */
public final class QueryAssembler {

  /** The exponent of the top weight: a word counts for less when no translation stands out. */
  private static final double CERTAINTY = 0.1;

  /** The discount for a translation of several words, whose terms' scores add up. */
  private static final double SEVERAL_WORDS = 0.8;

  private static final int BONUS_SLOP = 1;

  private final List<FieldQueries> fields;
  private final float fieldTie;
  private final double minConfidence;

  /**
   * An assembler for these fields of an index.
   *
   * @param fieldTie how much the fields other than a word's best one count, as edismax's {@code
   *     tie}
   * @param minConfidence the least confidence with which a candidate makes a document match
   */
  public QueryAssembler(
      IndexReader reader, List<SearchField> fields, float fieldTie, double minConfidence) {
    this(
        fields.stream().map(field -> new FieldQueries(reader, field)).toList(),
        fieldTie,
        minConfidence);
  }

  private QueryAssembler(List<FieldQueries> fields, float fieldTie, double minConfidence) {
    this.fields = fields;
    this.fieldTie = fieldTie;
    this.minConfidence = minConfidence;
  }

  /** This assembler, with another least confidence. */
  public QueryAssembler withMinConfidence(double least) {
    return new QueryAssembler(fields, fieldTie, least);
  }

  /** The least confidence with which a candidate makes a document match. */
  public double minConfidence() {
    return minConfidence;
  }

  /** The query without syntax: any of the words, and then the phrase bonuses. */
  public Query anyWord(Translation translation, Strategy strategy) {
    List<Query> clauses = new ArrayList<>();
    translation.segments().forEach(word -> word(word, strategy, false).ifPresent(clauses::add));
    bonuses(translation.phrases()).forEach(bonus -> clauses.add(besideWords(bonus, translation)));
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    clauses.forEach(clause -> any.add(clause, BooleanClause.Occur.SHOULD));
    return any.build();
  }

  /**
   * The clause for one word; empty if every field would drop all its translations.
   *
   * @param whole whether the word can decide alone what matches. A translation of several words
   *     then counts only with all of them; if it has a confidence, it never matches with fewer.
   */
  public Optional<Query> word(Segment word, Strategy strategy, boolean whole) {
    Segment segment = whole ? withoutLoneParts(word) : word;
    Optional<Query> scoring = word(segment, strategy, (field, c) -> field.candidate(c, whole));
    if (!hasConfidence(segment)) {
      return scoring;
    }
    Optional<Query> matching =
        word(
            segment,
            strategy,
            (field, c) ->
                c.matches(minConfidence)
                    ? field.candidate(c, whole || c.confidence() != null)
                    : Optional.empty());
    return scoring.map(all -> RankedClause.of(all, matching.orElse(Hits.NOTHING)));
  }

  private Optional<Query> word(
      Segment word,
      Strategy strategy,
      BiFunction<FieldQueries, Candidate, Optional<Query>> inField) {
    double top = word.candidates().get(0).weight();
    return overFields(
        field -> {
          List<Query> alternatives = new ArrayList<>();
          for (Candidate candidate : word.candidates()) {
            double boost =
                word.importance()
                    * Math.pow(candidate.weight() / top, FLATTENING)
                    * Math.pow(top, CERTAINTY)
                    * (candidate.text().contains(" ") ? SEVERAL_WORDS : 1);
            inField
                .apply(field, candidate)
                .map(
                    query ->
                        candidate.impact() == null
                            ? boost(query, boost)
                            : boost(
                                query, field.boostFor(query, candidate.text(), candidate.impact())))
                .ifPresent(alternatives::add);
          }
          return best(alternatives, strategy.tieBreaker());
        });
  }

  /** Drops single parts of a compound: "dog" may rank hits for 热狗, but must not make one. */
  private Segment withoutLoneParts(Segment word) {
    Candidate best = word.candidates().get(0);
    return word.withCandidates(
        word.candidates().stream().filter(c -> c == best || !isLonePart(c)).toList());
  }

  /** A confident compound of one word, such as "changelog", is all the parts together. */
  private boolean isLonePart(Candidate candidate) {
    return candidate.origin() == Origin.COMPOUND
        && !candidate.text().contains(" ")
        && (candidate.confidence() == null || !candidate.matches(minConfidence));
  }

  private static boolean hasConfidence(Segment word) {
    return word.candidates().stream().anyMatch(candidate -> candidate.confidence() != null);
  }

  /** The clauses that reward each phrase's words for standing close together. */
  public List<Query> bonuses(List<Phrase> phrases) {
    List<Query> bonuses = new ArrayList<>();
    for (Phrase phrase : phrases) {
      double boost = phrase.impact() == null ? BONUS * phrase.weight() : 1;
      overFields(field -> bonus(field, phrase))
          .ifPresent(query -> bonuses.add(boost(query, boost)));
    }
    return bonuses;
  }

  private static Optional<Query> bonus(FieldQueries field, Phrase phrase) {
    Optional<Query> bonus = field.bonus(phrase.text(), BONUS_SLOP);
    return phrase.impact() == null
        ? bonus
        : bonus.map(query -> boost(query, field.boostFor(query, phrase.text(), phrase.impact())));
  }

  /**
   * A bonus as one more clause in a disjunction of words. It makes no match there, unless the
   * translation has no confidences to go by.
   */
  public static Query besideWords(Query bonus, Translation translation) {
    return translation.segments().stream().anyMatch(QueryAssembler::hasConfidence)
        ? RankedClause.of(bonus, Hits.NOTHING)
        : bonus;
  }

  /**
   * The clause that rewards any likely wording of some words, as a phrase.
   *
   * @param phrases the translation's phrases; one that spans exactly these words is a wording too
   */
  public Optional<Query> phrase(List<Segment> words, List<Phrase> phrases, int slop) {
    Map<String, Double> likely = wordings(words, phrases).likely();
    return overFields(field -> anyWording(field, words, likely, slop));
  }

  /** The clause for quoted words: a {@link #phrase} that only confident wordings match. */
  public Optional<Query> quoted(List<Segment> words, List<Phrase> phrases, int slop) {
    if (words.stream().noneMatch(QueryAssembler::hasConfidence)) {
      return phrase(words, phrases, slop);
    }
    PhraseWordings wordings = wordings(words, phrases);
    Map<String, Double> all = wordings.likely();
    Map<FieldQueries, Map<String, Double>> confident = new HashMap<>();
    for (FieldQueries field : fields) {
      confident.put(field, wordings.confident(minConfidence, field::contains));
      confident.get(field).forEach(all::putIfAbsent);
    }
    Query matching =
        overFields(field -> anyWording(field, words, confident.get(field), slop))
            .orElse(Hits.NOTHING);
    return overFields(field -> anyWording(field, words, all, slop))
        .map(scoring -> RankedClause.of(scoring, matching));
  }

  private PhraseWordings wordings(List<Segment> words, List<Phrase> phrases) {
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).end();
    return new PhraseWordings(
        words.stream().map(this::withoutLoneParts).toList(),
        phrases.stream().filter(p -> p.start() == start && p.end() == end).toList());
  }

  private static Optional<Query> anyWording(
      FieldQueries field, List<Segment> words, Map<String, Double> wordings, int slop) {
    Map<String, Double> impacts = LanguageBalance.ofWordings(words, wordings);
    List<Query> alternatives = new ArrayList<>();
    wordings.forEach(
        (text, weight) ->
            field
                .phrase(text, slop)
                .map(
                    query ->
                        boost(
                            query,
                            impacts.containsKey(text)
                                ? field.boostFor(query, text, impacts.get(text))
                                : Math.pow(weight, FLATTENING)))
                .ifPresent(alternatives::add));
    return best(alternatives, 0);
  }

  private Optional<Query> overFields(Function<FieldQueries, Optional<Query>> inField) {
    List<Query> queries = new ArrayList<>();
    for (FieldQueries field : fields) {
      inField.apply(field).ifPresent(query -> queries.add(boost(query, field.boost())));
    }
    return best(queries, fieldTie);
  }

  private static Optional<Query> best(List<Query> queries, float tie) {
    return queries.size() < 2
        ? queries.stream().findAny()
        : Optional.of(new DisjunctionMaxQuery(queries, tie));
  }

  /** Boosts are rounded, so that the same translation sent as JSON makes an equal query. */
  private static Query boost(Query query, double boost) {
    float rounded = (float) Math.max(0.001, Math.rint(boost * 1000) / 1000);
    return rounded == 1 ? query : new BoostQuery(query, rounded);
  }
}
