package org.solrclir.solr.internal.request;

import java.util.List;
import java.util.stream.Stream;
import org.solrclir.internal.model.Codes;
import org.solrclir.internal.pipeline.TripleUsage;
import org.solrclir.internal.triples.TripleTable;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/**
 * The strategies that a core's requests can name: the built-in ones and the user's own.
 *
 * @param usage tables of triples in the languages of the queries, for the {@code triple} strategy
 */
public record StrategyCatalog(List<Strategy> own, List<TripleTable> usage) {
  /** The strategy with this name, in any letter case. */
  public Strategy named(String name) {
    Strategy[] all =
        Stream.concat(Strategies.all().stream(), own.stream()).toArray(Strategy[]::new);
    return Codes.find("strategy", name, all, Strategy::name);
  }

  /** The same, with a built-in strategy set to this decay rate and to the tables of triples. */
  Strategy named(String name, double decayRate) {
    Strategy found = named(name);
    return own.contains(found)
        ? found
        : TripleUsage.apply(Strategies.named(name, decayRate), usage);
  }
}
