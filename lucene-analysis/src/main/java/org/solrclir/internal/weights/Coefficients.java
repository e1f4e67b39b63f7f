package org.solrclir.internal.weights;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.solrclir.internal.model.Codes;
import org.solrclir.model.Language;

/**
 * The coefficients of the lattice's costs, and those of the confidence in each direction. They are
 * immutable.
 *
 * <p>Their file has a header with its version, and then rows of a name, a tab and a number.
 */
public final class Coefficients {
  private static final String HEADER = "# clir-coefficients 1";
  private static final String RESOURCE = "coefficients.tsv";

  private final double[] costs;
  private final Map<Language, double[]> senses = new EnumMap<>(Language.class);

  /** Takes each array in the order of its features, and those of senses by the query's language. */
  public Coefficients(double[] costs, Function<Language, double[]> senses) {
    this.costs = costs.clone();
    for (Language from : Language.values()) {
      this.senses.put(from, senses.apply(from).clone());
    }
  }

  /** Read on first use, so that the fit can run while the file is out of date. */
  private static final class Bundled {
    static final Coefficients INSTANCE = load();

    private static Coefficients load() {
      try (InputStream in = Coefficients.class.getResourceAsStream(RESOURCE)) {
        return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The coefficients that come with the library. */
  public static Coefficients bundled() {
    return Bundled.INSTANCE;
  }

  /**
   * Reads what {@link #toString} wrote.
   *
   * @throws IllegalArgumentException if it is of another version, or lacks a coefficient
   */
  public static Coefficients parse(String text) {
    if (!text.lines().findFirst().orElse("").equals(HEADER)) {
      throw new IllegalArgumentException("coefficients must start with '" + HEADER + "'");
    }
    Map<String, Double> rows =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split("\t"))
            .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[1])));
    ToDoubleFunction<String> value =
        name ->
            Optional.ofNullable(rows.get(name))
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "no coefficient " + name + "; run bin/clir fit"));
    return new Coefficients(
        Arrays.stream(CostFeature.values()).map(Coefficients::name).mapToDouble(value).toArray(),
        from ->
            Arrays.stream(SenseFeature.values())
                .map(feature -> name(from, feature))
                .mapToDouble(value)
                .toArray());
  }

  /** The coefficient of a reading's feature. */
  public double of(CostFeature feature) {
    return costs[feature.ordinal()];
  }

  /** The coefficient of a translation's feature, for words of a language. */
  public double of(Language from, SenseFeature feature) {
    return senses.get(from)[feature.ordinal()];
  }

  private static String name(CostFeature feature) {
    return "cost." + Codes.of(feature);
  }

  private static String name(Language from, SenseFeature feature) {
    return from.code() + "." + feature.code();
  }

  /** The text of their file. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            HEADER
                + "\n# Written by bin/clir fit. CostFeature and SenseFeature explain the names.\n\n");
    for (CostFeature feature : CostFeature.values()) {
      text.append(row(name(feature), of(feature)));
    }
    for (Language from : Language.values()) {
      text.append('\n');
      for (SenseFeature feature : SenseFeature.values()) {
        text.append(row(name(from, feature), of(from, feature)));
      }
    }
    return text.toString();
  }

  private static String row(String name, double value) {
    return String.format(Locale.ROOT, "%s\t%.3f", name, value) + "\n";
  }
}
