package org.solrclir.select;

import java.util.List;
import java.util.Optional;
import org.solrclir.internal.model.Codes;
import org.solrclir.internal.weights.Coefficients;

/** The built-in strategies. */
public final class Strategies {
  /** The default. */
  public static final Strategy WEIGHTED = new Weighted(Coefficients::bundled);

  /** The decay rate at which Gao et al. did best. */
  public static final double PUBLISHED_DECAY_RATE = 0.8;

  private Strategies() {}

  /** All of them, the default first. */
  public static List<Strategy> all() {
    return all(PUBLISHED_DECAY_RATE);
  }

  private static List<Strategy> all(double decayRate) {
    return List.of(
        WEIGHTED,
        new SelectFirst(),
        new SelectAll(),
        new SelectHighestFrequency(),
        new SelectHighestFrequencyPerPartOfSpeech(),
        new WordCooccurrence(),
        new DecayingCooccurrence(decayRate),
        new TriplesFirst(new DecayingCooccurrence(decayRate)));
  }

  /**
   * The strategy with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Strategy named(String name) {
    return named(name, PUBLISHED_DECAY_RATE);
  }

  /** The strategy with this name, if it is one of these. */
  public static Optional<Strategy> find(String name) {
    return all().stream().filter(strategy -> strategy.name().equals(name)).findFirst();
  }

  /** The strategy with this name, with another decay rate if it is one of Gao's. */
  public static Strategy named(String name, double decayRate) {
    return Codes.find("strategy", name, all(decayRate).toArray(Strategy[]::new), Strategy::name);
  }
}
