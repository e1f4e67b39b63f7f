package org.solrclir.solr.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;

/** A plugin's configuration, which refuses any key that the plugin does not read. */
public final class Settings {
  /** The Config API passes these along with the settings. */
  private static final List<String> OF_ANY_PLUGIN = List.of("name", "class", "version");

  private static final List<String> OF_ANY_HANDLER =
      List.of(
          "defaults",
          "appends",
          "invariants",
          "useParams",
          "initParams",
          "startup",
          "registerPath",
          "httpCaching",
          "aggregateNodeLevelMetricsEnabled");

  private final NamedList<?> rest;
  private final String owner;
  private final List<String> known = new ArrayList<>();

  private Settings(NamedList<?> args, String owner) {
    this.rest = args == null ? new NamedList<>() : args.clone();
    this.owner = owner;
    OF_ANY_PLUGIN.forEach(rest::removeAll);
  }

  /**
   * The settings of a plugin.
   *
   * @param owner what messages call it, such as "the clir query parser"
   */
  public static Settings of(NamedList<?> args, String owner) {
    return new Settings(args, owner);
  }

  /** The settings of a request handler, apart from those that Solr reads for every handler. */
  public static Settings ofHandler(NamedList<?> args, String owner) {
    Settings settings = new Settings(args, owner);
    OF_ANY_HANDLER.forEach(settings.rest::removeAll);
    return settings;
  }

  /** A setting with one value. */
  public Optional<String> text(String key) {
    List<String> values = take(key).toList();
    if (values.size() > 1) {
      throw refusal("takes one value for " + key + ", not " + values);
    }
    return values.stream().findFirst();
  }

  /** A setting that is {@code true} or {@code false}. */
  public boolean flag(String key, boolean byDefault) {
    String value = text(key).orElse(Boolean.toString(byDefault));
    if (!value.matches("(?i)true|false")) {
      throw refusal("takes true or false for " + key + ", not '" + value + "'");
    }
    return Boolean.parseBoolean(value);
  }

  /** A whole number within bounds. */
  public int number(String key, int least, int most, int byDefault) {
    String value = text(key).orElse(Integer.toString(byDefault));
    if (!value.matches("\\d{1,9}")
        || Integer.parseInt(value) < least
        || Integer.parseInt(value) > most) {
      throw refusal(
          "takes a whole number from "
              + least
              + " to "
              + most
              + " for "
              + key
              + ", not '"
              + value
              + "'");
    }
    return Integer.parseInt(value);
  }

  /** Names with one value each: an {@code <lst>}, or an object in the Config API. */
  public Map<String, String> map(String key) {
    known.add(key);
    Map<String, String> map = new LinkedHashMap<>();
    BiConsumer<Object, Object> add =
        (name, value) -> {
          if (name == null
              || !(value instanceof String || value instanceof Number || value instanceof Boolean)
              || map.put(name.toString(), value.toString()) != null) {
            throw refusal("takes one plain value for '" + name + "' in " + key);
          }
        };
    for (Object list : Objects.requireNonNullElse(rest.removeAll(key), List.of())) {
      if (list instanceof Map<?, ?> object) {
        object.forEach(add);
      } else if (list instanceof NamedList<?> named) {
        named.forEach(entry -> add.accept(entry.getKey(), entry.getValue()));
      } else {
        throw refusal("takes a list of named values for " + key);
      }
    }
    return Collections.unmodifiableMap(map);
  }

  /** Field names, separated by commas or spaces. */
  public List<String> fields(String key) {
    return split(key, "[,\\s]");
  }

  /** Class names, separated by commas or spaces. */
  public List<String> classes(String key) {
    return fields(key);
  }

  /** File names, separated by commas. */
  public List<String> files(String key) {
    return split(key, ",");
  }

  private List<String> split(String key, String separator) {
    return take(key)
        .flatMap(list -> Stream.of(list.split(separator)))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The values of a key, whether it is repeated or holds a list. A blank one is none. */
  private Stream<String> take(String key) {
    known.add(key);
    return Stream.ofNullable(rest.removeAll(key))
        .flatMap(List::stream)
        .flatMap(value -> value instanceof Collection<?> list ? list.stream() : Stream.of(value))
        .map(value -> Objects.toString(value, "").strip())
        .filter(value -> !value.isEmpty());
  }

  /** Refuses any key that has not been asked for. */
  public void refuseTheRest() {
    if (rest.size() > 0) {
      throw refusal(
          "has no setting '"
              + rest.getName(0)
              + "'; it has "
              + (known.isEmpty() ? "none" : String.join(", ", known)));
    }
  }

  /** A refusal that names the plugin, and goes on with the problem. */
  public SolrException refusal(String problem) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, owner + " " + problem);
  }
}
