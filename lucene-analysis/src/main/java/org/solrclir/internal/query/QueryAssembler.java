package org.solrclir.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.QueryBuilder;
import org.solrclir.corpus.SearchField;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.weights.Tune;
import org.solrclir.model.Candidate;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;
import org.solrclir.select.Strategy;

/**
 * Turns a translation's words and phrases into Lucene clauses, for Solr and for plain Lucene. Each
 * word becomes one clause, which scores a document by its best field, and that field by its best
 * translation plus the strategy's share of the others.
 */
public final class QueryAssembler {

  /** The exponent that evens out weights: even an unlikely translation, once found, is a match. */
  private static final double FLATTENING = 0.4;

  /** The exponent of the top weight: a word counts for less when no translation stands out. */
  private static final double CERTAINTY = 0.1;

  /** The discount for a translation of several words, whose terms' scores add up. */
  private static final double SEVERAL_WORDS = 0.8;

  private static final double BONUS = 0.35;
  private static final int BONUS_SLOP = 1;

  private final List<SearchField> fields;
  private final Set<SearchField> positional;
  private final float fieldTie;

  /**
   * An assembler for these fields of an index.
   *
   * @param fieldTie how much the fields other than a word's best one count, as edismax's {@code
   *     tie}
   */
  public QueryAssembler(IndexReader reader, List<SearchField> fields, float fieldTie) {
    this.fields = List.copyOf(fields);
    this.positional =
        fields.stream()
            .filter(field -> IndexCorpus.hasPositions(reader, field.name()))
            .collect(Collectors.toSet());
    this.fieldTie = fieldTie;
  }

  /** The clauses of a query without syntax: one for each word, and then the phrase bonuses. */
  public List<Query> clauses(Translation translation, Strategy strategy) {
    List<Query> clauses = new ArrayList<>();
    translation.segments().forEach(word -> word(word, strategy, false).ifPresent(clauses::add));
    clauses.addAll(bonuses(translation.phrases()));
    return clauses;
  }

  /**
   * The clause for one word; empty if every field would drop all its translations.
   *
   * @param whole whether a translation of several words must match with all of them, as it should
   *     wherever the clause decides what matches rather than how it ranks
   */
  public Optional<Query> word(Segment word, Strategy strategy, boolean whole) {
    Segment segment = whole ? withoutLoneParts(word) : word;
    double top = segment.candidates().get(0).weight();
    return overFields(
        field -> {
          List<Query> alternatives = new ArrayList<>();
          for (Candidate candidate : segment.candidates()) {
            double boost =
                segment.importance()
                    * Math.pow(candidate.weight() / top, Tune.of("flat", 0.4))
                    * Math.pow(top, Tune.of("cert", 0.1))
                    * (candidate.text().contains(" ") ? SEVERAL_WORDS : 1);
            words(field, candidate, whole)
                .ifPresent(query -> alternatives.add(boost(query, boost)));
          }
          return best(alternatives, strategy.tieBreaker());
        });
  }

  /** Drops single parts of a compound: "dog" may rank hits for 热狗, but must not make one. */
  private static Segment withoutLoneParts(Segment word) {
    Candidate best = word.candidates().get(0);
    return word.withCandidates(
        word.candidates().stream()
            .filter(c -> c == best || c.origin() != Origin.COMPOUND || c.text().contains(" "))
            .toList());
  }

  /** The clauses that reward each phrase's words for standing close together. */
  public List<Query> bonuses(List<Phrase> phrases) {
    List<Query> bonuses = new ArrayList<>();
    for (Phrase phrase : phrases) {
      overFields(field -> inSequence(field, phrase.text(), BONUS_SLOP, false))
          .ifPresent(query -> bonuses.add(boost(query, BONUS * phrase.weight())));
    }
    return bonuses;
  }

  /**
   * The clause for quoted words: any likely wording of them, as a phrase.
   *
   * @param phrases the translation's phrases; one that spans exactly these words is a wording too
   */
  public Optional<Query> phrase(List<Segment> words, List<Phrase> phrases, int slop) {
    int start = words.get(0).start();
    int end = words.get(words.size() - 1).end();
    Map<String, Double> wordings =
        PhraseWordings.of(
            words.stream().map(QueryAssembler::withoutLoneParts).toList(),
            phrases.stream().filter(p -> p.start() == start && p.end() == end).toList());
    return overFields(
        field -> {
          List<Query> alternatives = new ArrayList<>();
          wordings.forEach(
              (text, weight) ->
                  inSequence(field, text, slop, true)
                      .map(query -> boost(query, Math.pow(weight, FLATTENING)))
                      .ifPresent(alternatives::add));
          return best(alternatives, 0);
        });
  }

  private Optional<Query> overFields(Function<SearchField, Optional<Query>> inField) {
    List<Query> queries = new ArrayList<>();
    for (SearchField field : fields) {
      inField.apply(field).ifPresent(query -> queries.add(boost(query, field.boost())));
    }
    return best(queries, fieldTie);
  }

  private Optional<Query> words(SearchField field, Candidate candidate, boolean whole) {
    String text = candidate.text();
    if (text.indexOf(' ') < 0
        && (candidate.origin() != Origin.ORIGINAL || !Languages.rulesOf(text).separatesWords())) {
      // The tokens of one word, such as T-shirt, must be adjacent.
      return inSequence(field, text, 0, true);
    }
    BooleanClause.Occur occur = whole ? BooleanClause.Occur.MUST : BooleanClause.Occur.SHOULD;
    return Optional.ofNullable(
        new QueryBuilder(field.analyzer()).createBooleanQuery(field.name(), text, occur));
  }

  /** The text as a phrase; in a field without positions, as all its words or else as nothing. */
  private Optional<Query> inSequence(SearchField field, String text, int slop, boolean orAllWords) {
    QueryBuilder builder = new QueryBuilder(field.analyzer());
    if (positional.contains(field)) {
      return Optional.ofNullable(builder.createPhraseQuery(field.name(), text, slop));
    }
    return orAllWords
        ? Optional.ofNullable(
            builder.createBooleanQuery(field.name(), text, BooleanClause.Occur.MUST))
        : Optional.empty();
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
