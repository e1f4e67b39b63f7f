package org.solrclir.select;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.Triple;
import org.solrclir.internal.triples.ParsedQuery;
import org.solrclir.internal.triples.TripleModel;
import org.solrclir.internal.triples.TripleStrategy;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.model.Segment;

/**
 * The preferred strategy of Gao et al. (2002, section 5.1.1): the words of the query's triples are
 * translated by the {@link TripleModel}, and the rest by decaying co-occurrence with them and with
 * each other. Where triples share a word, the one that the documents have most often decides it.
 */
final class TriplesFirst extends PublishedMethod implements TripleStrategy<Strategy> {
  private static final String NO_COUNTS =
      "the documents' triples were not counted: translated by decaying co-occurrence";

  /** A triple of the query, by the positions of its words among the choices. */
  private record Placed(int head, int dependent, TripleModel.Source source) {}

  /** The translation of a word, and the triple's other word with the count that spoke for it. */
  private record Settled(Sense sense, String partner, long count) {}

  private final Strategy rest;
  private final BiFunction<String, LayeredLexicon, ParsedQuery> parser;

  /** Parses the query at hand, which takes time; it is null until {@link #forQuery}. */
  private final Supplier<ParsedQuery> parse;

  TriplesFirst(Strategy rest) {
    this(rest, ParsedQuery::of, null);
  }

  private TriplesFirst(
      Strategy rest,
      BiFunction<String, LayeredLexicon, ParsedQuery> parser,
      Supplier<ParsedQuery> parse) {
    this.rest = rest;
    this.parser = parser;
    this.parse = parse;
  }

  @Override
  public Strategy withParser(BiFunction<String, LayeredLexicon, ParsedQuery> newParser) {
    return new TriplesFirst(rest, newParser, null);
  }

  @Override
  public Strategy forQuery(String query, Lexicon lexicon) {
    return new TriplesFirst(rest, parser, () -> parser.apply(query, LayeredLexicon.of(lexicon)));
  }

  @Override
  public String name() {
    return "triple";
  }

  @Override
  public Selection select(List<Choice> choices, Statistics statistics) throws IOException {
    if (parse == null
        || choices.stream()
            .allMatch(choice -> choice.senses().get(0).origin() == Origin.ORIGINAL)) {
      return rest.select(choices, statistics);
    }
    ParsedQuery query = parse.get();
    TripleModel model = new TripleModel(query, CorpusStatistics.of(statistics));
    if (!model.hasCounts()) {
      return new Selection(
          rest.select(choices, statistics).segments(), List.of(), List.of(NO_COUNTS));
    }

    List<Choice> widened = choices.stream().map(choice -> withAllSenses(choice, query)).toList();
    statistics.fetch(Choice.texts(widened));
    List<Placed> triples = place(query, widened, statistics);
    List<List<TripleModel.Target>> targets =
        model.translate(triples.stream().map(Placed::source).toList());
    Map<Integer, Settled> settled = settle(triples, allowed(triples, targets, query, statistics));

    List<Choice> narrowed = new ArrayList<>(choices);
    settled.forEach((i, word) -> narrowed.set(i, only(word.sense(), choices.get(i))));
    List<Segment> segments = new ArrayList<>(rest.select(narrowed, statistics).segments());
    settled.forEach(
        (i, word) ->
            segments.set(
                i,
                choices
                    .get(i)
                    .keep(
                        List.of(word.sense()),
                        statistics,
                        Map.of(word.partner(), (double) word.count()))));
    return new Selection(segments);
  }

  /**
   * A triple is evidence enough for a minor sense, so the model sees all that the dictionary lists.
   */
  private static Choice withAllSenses(Choice choice, ParsedQuery query) {
    if (choice.senses().stream().anyMatch(sense -> sense.origin() != Origin.DICTIONARY)) {
      return choice;
    }
    Set<String> main = Set.copyOf(Choice.texts(List.of(choice)));
    Stream<Sense> minor =
        query.lexicon().senses(Languages.of(choice.text()), choice.text(), Region.ANY).stream()
            .filter(sense -> sense.origin() == Origin.DICTIONARY && !main.contains(sense.text()));
    return new Choice(
        choice.text(),
        choice.start(),
        choice.end(),
        Stream.concat(choice.senses().stream(), minor).toList());
  }

  private static Choice only(Sense sense, Choice choice) {
    return new Choice(choice.text(), choice.start(), choice.end(), List.of(sense));
  }

  /** The triples whose words lie in two different choices. */
  private static List<Placed> place(
      ParsedQuery query, List<Choice> choices, Statistics statistics) {
    List<Placed> placed = new ArrayList<>();
    for (Triple triple : query.triples()) {
      int head = position(triple.head(), choices);
      int dependent = position(triple.dependent(), choices);
      if (head >= 0
          && dependent >= 0
          && head != dependent
          && placed.size() < TripleModel.MAX_TRIPLES) {
        placed.add(
            new Placed(
                head,
                dependent,
                new TripleModel.Source(
                    word(triple.head(), choices.get(head), query, statistics),
                    triple.relation(),
                    word(triple.dependent(), choices.get(dependent), query, statistics))));
      }
    }
    return placed;
  }

  private static int position(Triple.Word word, List<Choice> choices) {
    return IntStream.range(0, choices.size())
        .filter(i -> covers(choices.get(i), word))
        .findFirst()
        .orElse(-1);
  }

  /** A verb may come with its preposition, which is not searched for. */
  private static boolean covers(Choice choice, Triple.Word word) {
    return choice.start() <= word.start()
        && (word.lemma().contains(" ") ? word.start() < choice.end() : word.end() <= choice.end());
  }

  /** A word that is part of a phrase goes by the phrase. What a user has chosen is not expanded. */
  private static TripleModel.Word word(
      Triple.Word word, Choice choice, ParsedQuery query, Statistics statistics) {
    boolean whole = word.end() - word.start() >= choice.end() - choice.start();
    return new TripleModel.Word(
        whole ? word.lemma() : query.lexicon().key(choice.text()),
        choice.senses().stream().filter(sense -> statistics.has(sense.text())).toList(),
        choice.senses().stream().allMatch(sense -> sense.origin() == Origin.DICTIONARY));
  }

  /** Leaves out the expansions that are banned, or that the searched fields do not have. */
  private static List<List<TripleModel.Target>> allowed(
      List<Placed> triples,
      List<List<TripleModel.Target>> targets,
      ParsedQuery query,
      Statistics statistics)
      throws IOException {
    statistics.fetch(
        targets.stream()
            .flatMap(List::stream)
            .flatMap(t -> Stream.of(t.head().text(), t.dependent().text()))
            .toList());
    BiPredicate<TripleModel.Word, Sense> allows =
        (word, sense) ->
            statistics.has(sense.text())
                && query
                        .lexicon()
                        .confidences(query.language(), word.lemma(), Region.ANY)
                        .getOrDefault(sense.text(), 1.0)
                    > 0;
    return IntStream.range(0, triples.size())
        .mapToObj(
            i ->
                targets.get(i).stream()
                    .filter(
                        t ->
                            allows.test(triples.get(i).source().head(), t.head())
                                && allows.test(triples.get(i).source().dependent(), t.dependent()))
                    .toList())
        .toList();
  }

  private static Map<Integer, Settled> settle(
      List<Placed> triples, List<List<TripleModel.Target>> targets) {
    Map<Integer, Settled> settled = new HashMap<>();
    BiPredicate<Integer, Sense> agrees =
        (i, sense) -> !settled.containsKey(i) || settled.get(i).sense().text().equals(sense.text());
    List<Integer> commonestFirst =
        IntStream.range(0, triples.size())
            .filter(i -> !targets.get(i).isEmpty())
            .boxed()
            .sorted(Comparator.comparingLong(i -> -targets.get(i).get(0).count()))
            .toList();
    for (int i : commonestFirst) {
      Placed triple = triples.get(i);
      for (TripleModel.Target target : targets.get(i)) {
        if (agrees.test(triple.head(), target.head())
            && agrees.test(triple.dependent(), target.dependent())) {
          settled.putIfAbsent(
              triple.head(), new Settled(target.head(), target.dependent().text(), target.count()));
          settled.putIfAbsent(
              triple.dependent(),
              new Settled(target.dependent(), target.head().text(), target.count()));
          break;
        }
      }
    }
    return settled;
  }
}
