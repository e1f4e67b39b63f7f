package org.solrclir.cli.internal.apply;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/**
 * What a run's rows make of the adapted layer. They take the place of the earlier rows that have
 * the same source and one of their terms. A row's source is the first word of its evidence.
 *
 * @param reviewed how many of the run's rows are left out, since the user's layer has their pairs
 */
public record LayerUpdate(Layer before, Layer after, int reviewed) {
  private static final int MAX_ROWS = 500_000;

  /**
   * The update for a run's rows.
   *
   * @param held the adapted layer's rows
   * @param users the user's layer's
   * @param replace whether none of the held rows is kept
   * @throws IllegalArgumentException if the layer cannot hold the rows
   */
  public static LayerUpdate of(
      List<LexiconRow> rows, List<LexiconRow> held, List<LexiconRow> users, boolean replace) {
    rows.forEach(LayerUpdate::checkOrdinary);
    Layer run = layer(rows);
    Layer kept =
        layer(replace ? List.of() : held.stream().filter(row -> !isStale(row, run)).toList());
    Layer judged = layer(users);
    List<LexiconRow> open = run.rows().stream().filter(row -> !covers(judged, row)).toList();
    // A layer has one row for a pair and region, so of two sources' rows the heavier stays.
    Predicate<LexiconRow> outweighed =
        row -> inSlot(kept, row).filter(other -> other.weight() > row.weight()).isPresent();
    Layer after = kept.plus(open.stream().filter(outweighed.negate()).toList());
    if (after.rows().size() > MAX_ROWS) {
      throw new IllegalArgumentException(
          "a layer holds at most " + MAX_ROWS + " rows, and would have " + after.rows().size());
    }
    return new LayerUpdate(layer(held), after, run.rows().size() - open.size());
  }

  private static void checkOrdinary(LexiconRow row) {
    if (!row.onlyFrom().isEmpty()) {
      throw new IllegalArgumentException(
          "the row for '" + row.chinese() + "' is an only translation, which needs layer=user");
    }
  }

  private static Layer layer(Collection<LexiconRow> rows) {
    return new Layer(rows, Origin.ADAPTED, CompiledLexicon.bundled().folding());
  }

  private static boolean isStale(LexiconRow held, Layer run) {
    String source = source(held);
    return Arrays.stream(Language.values())
        .flatMap(language -> run.withTerm(language, held.term(language)).stream())
        .anyMatch(row -> source(row).equals(source));
  }

  /** Rows from translated documents begin with a count, so all numbers are one source. */
  private static String source(LexiconRow row) {
    return row.evidence().split(" ", 2)[0].replaceAll("\\d+", "0");
  }

  /** Whether a layer has the row's pair, in the row's region or in all. */
  private static boolean covers(Layer layer, LexiconRow row) {
    return layer.matches(new LexiconRow(row.chinese(), row.english(), 1)).stream()
        .anyMatch(found -> found.region() == Region.ANY || found.region() == row.region());
  }

  private static Optional<LexiconRow> inSlot(Layer layer, LexiconRow row) {
    return layer.matches(row).stream().filter(found -> found.region() == row.region()).findFirst();
  }

  /** Whether the layer's rows will differ. */
  public boolean changesRows() {
    return !new HashSet<>(before.rows()).equals(new HashSet<>(after.rows()));
  }

  /** The numbers of rows, as in {@code 3 added, 0 changed, 1 removed, 20 unchanged}. */
  public String describe() {
    Set<LexiconRow> held = new HashSet<>(before.rows());
    long unchanged = after.rows().stream().filter(held::contains).count();
    long added = after.rows().stream().filter(row -> inSlot(before, row).isEmpty()).count();
    long staying = after.rows().size() - added;
    String counts =
        String.format(
            Locale.ROOT,
            "%,d added, %,d changed, %,d removed, %,d unchanged",
            added,
            staying - unchanged,
            held.size() - staying,
            unchanged);
    return reviewed == 0
        ? counts
        : String.format(
            Locale.ROOT, "%s, %,d left out as banned or in your own layer", counts, reviewed);
  }
}
