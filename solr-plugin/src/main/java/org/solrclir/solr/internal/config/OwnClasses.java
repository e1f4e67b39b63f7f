package org.solrclir.solr.internal.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.common.SolrException;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** Loads the user's own classes that a setting names. */
public final class OwnClasses {
  private OwnClasses() {}

  /** One instance of each class, from its public constructor without parameters. */
  public static <T> List<T> instances(ResourceLoader loader, List<String> names, Class<T> type) {
    List<T> instances = new ArrayList<>();
    for (String name : names) {
      try {
        instances.add(loader.findClass(name, type).getConstructor().newInstance());
      } catch (ReflectiveOperationException | RuntimeException e) {
        throw new SolrException(
            SolrException.ErrorCode.BAD_REQUEST,
            "cannot load "
                + name
                + " as a "
                + type.getSimpleName()
                + " with a public constructor that takes nothing: "
                + SolrException.getRootCause(e),
            e);
      }
    }
    return List.copyOf(instances);
  }

  /** One instance of each strategy. Requests choose by name, so each needs a name of its own. */
  public static List<Strategy> strategies(ResourceLoader loader, List<String> names) {
    List<Strategy> strategies = instances(loader, names, Strategy.class);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Strategies.all().forEach(builtIn -> taken.add(builtIn.name()));
    for (Strategy strategy : strategies) {
      if (strategy.name() == null || strategy.name().isBlank() || !taken.add(strategy.name())) {
        throw new SolrException(
            SolrException.ErrorCode.BAD_REQUEST,
            strategy.getClass().getName()
                + " needs a name that no other strategy has, not '"
                + strategy.name()
                + "'");
      }
    }
    return strategies;
  }
}
