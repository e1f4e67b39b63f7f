package org.solrclir.cli.internal.check;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solrclir.cli.internal.remote.RemoteCollection;

/**
 * Runs the checks in the order in which things must be put right.
 *
 * @param connect opens another address on the same server, with the same credentials
 * @param qf the fields to check, or empty for those of {@code /select}
 * @param register whether to add the missing parts
 */
public record Checkup(
    Function<String, RemoteCollection> connect, String qf, boolean register, Report report) {
  /** Checks a core or collection. */
  public void run(RemoteCollection collection) throws IOException {
    String url = collection.url();
    Config config;
    try {
      config = Config.read(collection);
    } catch (IOException e) {
      new AddressCheck(url, connect).explain(e, report);
      return;
    }
    try (RemoteCollection solr = connect.apply(AddressCheck.parentOf(url))) {
      run(new Target(collection, solr, url.substring(url.lastIndexOf('/') + 1)), config);
    }
  }

  private void run(Target target, Config before) throws IOException {
    Cluster cluster = Cluster.find(target, report);
    boolean supported = true;
    for (Node node : cluster.nodes()) {
      supported &= PlatformCheck.run(node, report);
    }
    JarCheck jar = new JarCheck(target, cluster, report);
    String prefix = jar.prefix(before);
    Config config = before;
    if (register && supported) {
      new Registration(target, cluster, prefix, report).add(before.missing());
      config = Config.read(target.collection());
    }
    Optional<String> parser = config.nameOf(Part.PARSER);
    parser.ifPresentOrElse(
        name -> jar.compareVersions(name, prefix), () -> jar.beforeRegistration(prefix));
    PartsCheck.run(
        config, register ? "see the lines above" : "run this again with --register", report);
    checkSearch(target, cluster, parser);
    config
        .nameOf(Part.LEXICON)
        .ifPresentOrElse(
            route -> new DictionaryCheck(target, route, report).run(),
            () -> report.note("the dictionary cannot be checked without " + Part.LEXICON.name()));
    CachingCheck.run(config, report);
  }

  private void checkSearch(Target target, Cluster cluster, Optional<String> parser) {
    try {
      SearchDefaults defaults = SearchDefaults.read(target, qf);
      List<FieldsCheck.Field> fields = new FieldsCheck(target, cluster, report).run(defaults);
      if (parser.isPresent() && !fields.isEmpty()) {
        new SearchCheck(target, defaults, report).run(parser.get(), fields);
      }
    } catch (IOException e) {
      report.error(
          "the fields cannot be checked: " + Report.cause(e),
          "see that /select answers, and that the user has the permissions read and schema-read");
    }
  }
}
