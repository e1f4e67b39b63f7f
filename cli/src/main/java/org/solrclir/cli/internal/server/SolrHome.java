package org.solrclir.cli.internal.server;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.solrclir.model.Language;

/**
 * A Solr home for the collection {@code demo}. One that the user did not name is deleted on close.
 *
 * <p>A home gets its own copy of the configset when it is made, and keeps it: the schema must stay
 * the one that the index was built with, and the user may edit either file. The copy names only the
 * plugin's public classes, so later releases load it as it is.
 */
public final class SolrHome implements Closeable {
  public static final String COLLECTION = "demo";

  private static final String SOLR_XML =
      """
      <solr>
        <solrcloud>
          <str name="host">127.0.0.1</str>
          <int name="hostPort">${hostPort:8983}</int>
          <str name="hostContext">solr</str>
          <int name="zkClientTimeout">15000</int>
        </solrcloud>
      </solr>
      """;

  private final Path path;
  private final boolean temporary;
  private final HomeLayout layout;

  /**
   * Opens a home, or makes it. A home keeps the language and the shards that it began with.
   *
   * @param folder where it is, or null for a temporary one
   * @param language the documents', or null for the home's own, which in a new one is English
   * @param shards how many, or null for the home's own number, which in a new one is 1
   */
  public SolrHome(Path folder, Language language, Integer shards) throws IOException {
    temporary = folder == null;
    path =
        (temporary ? Files.createTempDirectory("clir") : Files.createDirectories(folder))
            .toAbsolutePath()
            .normalize();
    layout = HomeLayout.settle(path, language, shards);
    writeIfMissing(path.resolve("solr.xml"), SOLR_XML);
  }

  /** The language of the documents. */
  public Language language() {
    return layout.language();
  }

  int shards() {
    return layout.shards();
  }

  Path path() {
    return path;
  }

  /** The folder of the configuration files that come with the command. */
  Path configset() {
    return Path.of(
        System.getProperty("clir.home", "."),
        "configsets",
        language() == Language.CHINESE ? "chinese" : "english",
        "conf");
  }

  /**
   * Lays out the collection as one standalone core, keeping any configuration that it has already.
   *
   * @param properties the core's, each as {@code name=value}
   * @return the folder of its configuration
   */
  Path addCore(List<String> properties) throws IOException {
    Path core = path.resolve(COLLECTION);
    Path conf = Files.createDirectories(core.resolve("conf"));
    try (Stream<Path> files = Files.list(configset())) {
      for (Path file : files.toList()) {
        writeIfMissing(conf.resolve(file.getFileName()), Files.readString(file));
      }
    }
    // Solr finds a core by this file, and names it for its folder.
    Path marker = core.resolve("core.properties");
    if (!properties.isEmpty() || !Files.exists(marker)) {
      Files.write(marker, properties);
    }
    return conf;
  }

  /** Writes all or nothing, since half a file would be kept for ever. */
  static void writeIfMissing(Path file, String content) throws IOException {
    if (!Files.exists(file)) {
      Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".new"), content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      IOUtils.rm(path);
    }
  }
}
