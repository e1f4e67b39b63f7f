package org.solrclir.solr.internal.config;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;

/** A plugin's configuration, in which a key that nobody asks for is a mistake. */
public final class Settings {
  private final NamedList<?> rest;
  private final String owner;

  public Settings(NamedList<?> args, String owner) {
    this.rest = args == null ? new NamedList<>() : args.clone();
    this.owner = owner;
    // The Config API passes these along with the settings.
    List.of("name", "class", "version").forEach(rest::removeAll);
  }

  /** The values of a key, whether it is repeated or holds a list. */
  public List<String> take(String key) {
    return Stream.ofNullable(rest.removeAll(key))
        .flatMap(List::stream)
        .flatMap(value -> value instanceof Collection<?> list ? list.stream() : Stream.of(value))
        .map(String::valueOf)
        .toList();
  }

  public void refuseTheRest() {
    if (rest.size() > 0) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST,
          "unknown setting '" + rest.getName(0) + "' for " + owner);
    }
  }
}
