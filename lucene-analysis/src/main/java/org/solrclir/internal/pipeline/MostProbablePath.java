package org.solrclir.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lattice.Word;
import org.solrclir.internal.select.Presence;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;

/**
 * Cuts a query along the most probable path through its lattice, and keeps the other likely
 * readings as each word's rivals.
 *
 * @param penalisesAbsence whether a reading costs more when few of its translations occur in the
 *     index
 */
public record MostProbablePath(boolean penalisesAbsence) implements Decoder {
  /** The index is not asked about a reading that is less likely than this. */
  private static final double LEAST_LIKELY = 0.002;

  private static final double LEAST_LIKELY_RIVAL = 0.01;

  /** How likely a reading stays when the index has none of its translations. */
  private static final double ABSENT_WORD = 0.05;

  /** Scales the costs of a span's readings down, since they overstate how sure each is. */
  private static final double SHARPNESS = 0.5;

  private static final Pattern WORD_BREAK = Pattern.compile("[ -]");

  @Override
  public Segmentation decode(Lattice proposed, Statistics statistics) throws IOException {
    Set<Reading> likely = likely(proposed);
    statistics.fetch(
        proposed.proposed().stream()
            .filter(likely::contains)
            .flatMap(MostProbablePath::expressions)
            .toList());

    List<Reading> rescored = new ArrayList<>();
    for (Reading reading : proposed.proposed()) {
      if (reading.kind() != Reading.Kind.GUESS) {
        rescored.add(likely.contains(reading) ? penalised(reading, statistics) : reading);
      } else if (likely.contains(reading)) {
        confirmed(reading, statistics).ifPresent(rescored::add);
      }
    }
    Lattice lattice = new Lattice(proposed.query(), rescored);
    return new Segmentation(words(lattice), lattice);
  }

  private static Stream<String> expressions(Reading reading) {
    return reading
        .correction()
        .map(correction -> correction.expressions(reading.senses()))
        .orElseGet(() -> reading.senses().stream().map(Sense::text).flatMap(Presence::expressions));
  }

  /** The entries and guesses that are worth counting. */
  private static Set<Reading> likely(Lattice lattice) {
    // A guess that is about to be dropped must not make the readings that it overlaps unlikely.
    Lattice known =
        new Lattice(
            lattice.query(),
            lattice.readings().stream().filter(r -> r.kind() != Reading.Kind.GUESS).toList());
    Set<Reading> likely = Collections.newSetFromMap(new IdentityHashMap<>());
    lattice.readings().stream()
        .filter(r -> r.kind() == Reading.Kind.GUESS || r.kind() == Reading.Kind.WORD)
        .filter(r -> r.correction().isPresent() || known.probability(r) > LEAST_LIKELY)
        .forEach(likely::add);
    return likely;
  }

  /** User entries are exempt, and a romanised name's cost already includes the penalty. */
  private Reading penalised(Reading entry, Statistics statistics) {
    if (!penalisesAbsence
        || statistics.size().documents() == 0
        || entry.isUsers()
        || entry.senses().get(0).origin() == Origin.NAME) {
      return entry;
    }
    double present =
        entry.senses().stream()
            .mapToDouble(s -> s.weight() * Presence.of(s.text(), statistics))
            .sum();
    return entry.withCost(
        entry.cost().plus(CostFeature.ABSENCE, -Math.log(Math.min(1, present + ABSENT_WORD))));
  }

  /**
   * A guess with those of its senses that the index has. A name with a stop word is not confirmed:
   * an index that drops "he" and "an" would find Song He-an in any "song".
   */
  private static Optional<Reading> confirmed(Reading guess, Statistics statistics) {
    if (guess.correction().isPresent()) {
      // It keeps its absent senses, so that a lesser one does not inherit their confidence.
      return Optional.of(guess)
          .filter(r -> r.correction().get().isConfirmed(r.senses(), statistics));
    }
    List<Sense> found =
        guess.senses().stream()
            .filter(sense -> statistics.has(sense.text()))
            .filter(
                sense ->
                    sense.origin() != Origin.NAME
                        || WORD_BREAK
                            .splitAsStream(sense.text())
                            .noneMatch(word -> statistics.form(word).isEmpty()))
            .toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(guess.withSenses(Senses.normalize(found)));
  }

  private static List<Word> words(Lattice lattice) {
    List<Reading> path =
        lattice.bestPath().stream().filter(r -> r.kind() != Reading.Kind.SKIPPED).toList();
    Map<Reading, List<Word.Rival>> rivals = new IdentityHashMap<>();
    for (Reading rival : lattice.readings()) {
      double probability = lattice.probability(rival);
      if (probability > LEAST_LIKELY_RIVAL
          && rival.length() > 1
          && rival.kind() != Reading.Kind.LITERAL) {
        rival.overlapping(path).stream()
            .filter(word -> word.kind() != Reading.Kind.LITERAL)
            .max(Comparator.comparingInt(rival::overlap))
            .filter(word -> !word.hasSpanOf(rival))
            .ifPresent(
                word ->
                    rivals
                        .computeIfAbsent(word, key -> new ArrayList<>())
                        .add(new Word.Rival(rival, probability)));
      }
    }
    return path.stream()
        .map(
            word ->
                new Word(word, alternatives(word, lattice), rivals.getOrDefault(word, List.of())))
        .toList();
  }

  private static List<Word.Rival> alternatives(Reading word, Lattice lattice) {
    List<Reading> alike =
        lattice.startingIn(word.start(), word.start() + 1).stream()
            .filter(r -> r == word || r.hasSpanOf(word) && r.kind() != Reading.Kind.LITERAL)
            .toList();
    ToDoubleFunction<Reading> odds =
        r -> Math.exp(SHARPNESS * (word.cost().value() - r.cost().value()));
    double total = alike.stream().mapToDouble(odds).sum();
    return alike.stream().map(r -> new Word.Rival(r, odds.applyAsDouble(r) / total)).toList();
  }
}
