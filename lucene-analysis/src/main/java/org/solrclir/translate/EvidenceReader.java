package org.solrclir.translate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.select.Presence;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.select.Choice;

/**
 * Reads a query by weighing every way of cutting it. The most probable path gives the words, and
 * the readings that it passed over still lend them their senses, as far as they were likely.
 */
final class EvidenceReader {

  private static final int MAX_SENSES = 16;

  private static final double LIGHTEST_SENSE = 0.004;

  /** The weight of a word as it was typed, in documents that have such words only in passing. */
  private static final double UNTRANSLATED_WEIGHT = 0.25;

  /** The same for one Chinese character, which English analyzers find inside any other word. */
  private static final double STRAY_CHARACTER_WEIGHT = 0.02;

  /** The index is not asked about a reading that is less likely than this. */
  private static final double LEAST_LIKELY = 0.002;

  /** How likely a reading stays when the index has none of its translations. */
  private static final double ABSENT_WORD = 0.05;

  /** Below 1, since costs overstate how sure a reading is. */
  private static final double SHARPNESS = 0.5;

  private static final double LEAST_LIKELY_RIVAL = 0.01;

  private static final double RIVAL_SHARE = 0.7;

  /** A word is not searched if this much of its meaning is stop words. */
  private static final double MOSTLY_STOPPED = 0.6;

  private static final Pattern WORD_BREAK = Pattern.compile("[ -]");

  private final Source source;
  private final CorpusStatistics statistics;
  private final List<Reading> readings = new ArrayList<>();

  EvidenceReader(Source source, CorpusStatistics statistics, List<ReadingSource> sources)
      throws IOException {
    this.source = source;
    this.statistics = statistics;
    for (ReadingSource one : sources) {
      one.read(source, List.copyOf(readings)).forEach(reading -> readings.add(trim(reading)));
    }
  }

  private static Reading trim(Reading reading) {
    List<Sense> senses = reading.senses();
    return reading.withSenses(
        IntStream.range(0, senses.size())
            .filter(
                i ->
                    senses.get(i).origin().isUsers()
                        || (i < MAX_SENSES && senses.get(i).weight() > LIGHTEST_SENSE))
            .mapToObj(senses::get)
            .toList());
  }

  Words read() throws IOException {
    Lattice lattice = askTheIndex();
    List<Reading> words =
        lattice.bestPath().stream().filter(r -> r.kind() != Reading.Kind.SKIPPED).toList();
    Map<Reading, SenseMixture> mixtures = new LinkedHashMap<>();
    words.forEach(word -> mixtures.put(word, mix(word, lattice)));
    if (source.uses(Feature.RIVAL_SPLITS)) {
      addRivals(lattice, mixtures);
    }
    List<Phrase> phrases = new ArrayList<>();
    if (source.uses(Feature.PHRASES)) {
      phrases.addAll(DictionaryPhrases.apply(source, readings, mixtures));
    }
    if (source.uses(Feature.EXAMPLES)) {
      phrases.addAll(ExamplePhrases.apply(source, readings, mixtures));
    }
    Map<Reading, List<Sense>> compounds = new HashMap<>();
    List<String> wanted = new ArrayList<>(phrases.stream().map(Phrase::text).toList());
    mixtures.forEach(
        (word, mixture) -> {
          if (source.uses(Feature.COMPOUNDS) && word.kind() == Reading.Kind.WORD) {
            compounds.put(word, Compounds.of(word, words, readings));
            compounds.get(word).forEach(sense -> wanted.add(sense.text()));
          }
          if (source.uses(Feature.VARIANTS) && word.kind() != Reading.Kind.LITERAL) {
            Variants.addTo(mixture, source.lexicon().compiled());
          }
          mixture.addIfNew(source.itself(word.start(), word.end(), untranslatedWeight(word)));
          mixture
              .senses()
              .forEach(sense -> Presence.expressions(sense.text()).forEach(wanted::add));
        });
    statistics.fetch(wanted);
    List<Choice> choices = new ArrayList<>();
    mixtures.forEach(
        (word, mixture) -> {
          compounds.getOrDefault(word, List.of()).stream()
              .filter(s -> statistics.has(s.text()))
              .forEach(mixture::add);
          choice(word, words, mixture).ifPresent(choices::add);
        });
    // A pinned translation joins last of all.
    statistics.fetch(choices.stream().flatMap(c -> c.senses().stream()).map(Sense::text).toList());
    return new Words(choices, phrases.stream().filter(p -> statistics.has(p.text())).toList());
  }

  private double untranslatedWeight(Reading word) {
    if (!source.isHan(word.start())) {
      return UNTRANSLATED_WEIGHT;
    }
    if (statistics.hasMuchChinese()) {
      return 1;
    }
    return word.length() == 1 ? STRAY_CHARACTER_WEIGHT : UNTRANSLATED_WEIGHT;
  }

  /** Makes a reading dearer the less of its meaning the index has, and drops unfounded guesses. */
  private Lattice askTheIndex() throws IOException {
    // A guess that is about to be dropped must not make the readings that it overlaps unlikely.
    Lattice known =
        new Lattice(
            0,
            source.length(),
            readings.stream().filter(r -> r.kind() != Reading.Kind.GUESS).toList());
    List<Reading> likely =
        readings.stream()
            .filter(r -> r.kind() == Reading.Kind.GUESS || r.kind() == Reading.Kind.WORD)
            .filter(r -> known.probability(r) > LEAST_LIKELY)
            .toList();
    statistics.fetch(
        likely.stream()
            .flatMap(reading -> reading.senses().stream())
            .flatMap(sense -> Presence.expressions(sense.text()))
            .toList());
    Set<Reading> asked = Collections.newSetFromMap(new IdentityHashMap<>());
    asked.addAll(likely);
    List<Reading> judged = new ArrayList<>();
    for (Reading reading : readings) {
      if (reading.kind() == Reading.Kind.GUESS) {
        List<Sense> found =
            asked.contains(reading)
                ? reading.senses().stream().filter(this::isConfirmed).toList()
                : List.of();
        if (!found.isEmpty()) {
          judged.add(reading.withSenses(Senses.normalize(found)));
        }
      } else if (asked.contains(reading)
          && source.uses(Feature.RIVAL_SPLITS)
          && statistics.size().documents() > 0
          && answersToTheIndex(reading)) {
        double present =
            reading.senses().stream()
                .mapToDouble(s -> s.weight() * Presence.of(s.text(), statistics))
                .sum();
        judged.add(reading.withCost(reading.cost() - Math.log(Math.min(1, present + ABSENT_WORD))));
      } else {
        judged.add(reading);
      }
    }
    return new Lattice(0, source.length(), judged);
  }

  /** The user's word does not, and a romanised name's cost allows for its absence already. */
  private static boolean answersToTheIndex(Reading word) {
    Origin origin = word.senses().get(0).origin();
    return !origin.isUsers() && origin != Origin.NAME;
  }

  /** An index that drops "he" and "an" says nothing of Song He-an by having "song". */
  private boolean isConfirmed(Sense guess) {
    return statistics.has(guess.text())
        && WORD_BREAK
            .splitAsStream(guess.text())
            .noneMatch(word -> statistics.form(word).isEmpty());
  }

  /** The senses of all readings of the word's span, each as far as it is likely. */
  private SenseMixture mix(Reading word, Lattice lattice) {
    List<Reading> alike =
        lattice.readings().stream()
            .filter(r -> r.start() == word.start() && r.end() == word.end())
            .filter(r -> r == word || r.kind() != Reading.Kind.LITERAL)
            .toList();
    ToDoubleFunction<Reading> share = r -> Math.exp(SHARPNESS * (word.cost() - r.cost()));
    double total = alike.stream().mapToDouble(share).sum();
    SenseMixture mixture = new SenseMixture(statistics);
    alike.forEach(reading -> mixture.add(reading.senses(), share.applyAsDouble(reading) / total));
    return mixture;
  }

  /** Lends the senses of a reading that cuts the text otherwise to the word it overlaps most. */
  private void addRivals(Lattice lattice, Map<Reading, SenseMixture> mixtures) {
    for (Reading rival : lattice.readings()) {
      double probability = lattice.probability(rival);
      if (probability > LEAST_LIKELY_RIVAL
          && rival.length() > 1
          && rival.kind() != Reading.Kind.LITERAL) {
        mixtures.keySet().stream()
            .filter(word -> word.overlap(rival) > 0 && word.kind() != Reading.Kind.LITERAL)
            .max(Comparator.comparingInt(rival::overlap))
            .filter(word -> word.start() != rival.start() || word.end() != rival.end())
            .ifPresent(
                word ->
                    mixtures
                        .get(word)
                        .add(lent(rival, word), RIVAL_SHARE * Math.sqrt(probability)));
      }
    }
  }

  /** A reading inside the word is only a part of it, as "dog" is of "hot dog". */
  private static List<Sense> lent(Reading rival, Reading word) {
    return rival.overlap(word) < rival.length()
        ? rival.senses()
        : rival.senses().stream()
            .map(s -> Senses.compound(s.text(), s.weight(), s.reverseWeight()))
            .toList();
  }

  private Optional<Choice> choice(Reading word, List<Reading> words, SenseMixture mixture) {
    source
        .confidences(word.start(), word.end())
        .forEach(
            (text, confidence) -> {
              if (confidence == 0) {
                mixture.remove(text);
              }
            });
    if (mixture.stoppedShare() > MOSTLY_STOPPED) {
      return Optional.empty();
    }
    double importance =
        source.uses(Feature.IMPORTANCE)
            ? source.importance().of(source, word, words) * (1 - mixture.stoppedShare())
            : 1;
    List<Sense> senses = new ArrayList<>(mixture.senses());
    // The untranslated word is a candidate only if the index has it.
    senses.removeIf(sense -> sense.origin() == Origin.ORIGINAL && !statistics.has(sense.text()));
    return Optional.of(source.choice(word.start(), word.end(), importance, senses));
  }
}
