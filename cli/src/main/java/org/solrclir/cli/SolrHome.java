package org.solrclir.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/**
 * A Solr home for the collection {@code demo}. One that the user did not name is deleted on close.
 */
final class SolrHome implements Closeable {
  static final String COLLECTION = "demo";

  private static final String SHARDS_FILE = "demo.properties";

  private static final String LANGUAGE_FILE = "demo.language";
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
  private final Language language;

  /** The home at {@code path}, or a temporary one if that is null, for documents in a language. */
  SolrHome(Path path, Language language) throws IOException {
    this.language = language;
    temporary = path == null;
    this.path =
        (temporary ? Files.createTempDirectory("clir") : Files.createDirectories(path))
            .toAbsolutePath()
            .normalize();
    writeIfMissing("solr.xml", SOLR_XML);
    writeIfMissing(LANGUAGE_FILE, language.code());
    String before = Files.readString(this.path.resolve(LANGUAGE_FILE)).strip();
    if (!before.equals(language.code())) {
      throw new InputException(
          this.path.toString(),
          "this home was made with --lang " + before + "; use that, or another --home");
    }
  }

  Path path() {
    return path;
  }

  /** The folder of the configuration files that come with the command. */
  Path configset() {
    return Path.of(
        System.getProperty("clir.home", "."),
        "configsets",
        language == Language.CHINESE ? "chinese" : "english",
        "conf");
  }

  void writeIfMissing(String name, String content) throws IOException {
    if (!Files.exists(path.resolve(name))) {
      Files.writeString(path.resolve(name), content);
    }
  }

  /** Lays out the collection as one standalone core, keeping any files that it has already. */
  void addCore(String... properties) throws IOException {
    Path conf = Files.createDirectories(path.resolve(COLLECTION).resolve("conf"));
    try (Stream<Path> files = Files.list(configset())) {
      for (Path file : files.toList()) {
        writeIfMissing(conf.resolve(file.getFileName()).toString(), Files.readString(file));
      }
    }
    writeIfMissing(
        COLLECTION + "/core.properties",
        "name=" + COLLECTION + "\n" + String.join("\n", properties));
  }

  /**
   * Settles how many shards the collection has: a home keeps the number that it began with.
   *
   * @param wanted the number asked for, or null for any
   */
  int shards(Integer wanted) throws IOException {
    boolean standalone = Files.exists(path.resolve(COLLECTION).resolve("core.properties"));
    writeIfMissing(
        SHARDS_FILE, "version=1\nshards=" + (standalone || wanted == null ? 1 : wanted) + "\n");
    Properties layout = new Properties();
    layout.load(new StringReader(Files.readString(path.resolve(SHARDS_FILE))));
    String shards = layout.getProperty("shards", "").strip();
    if (!shards.matches("[1-9][0-9]?")) {
      throw new InputException(path.resolve(SHARDS_FILE).toString(), "expected shards=N");
    }
    if (wanted != null && wanted != Integer.parseInt(shards)) {
      throw new InputException(
          path.toString(),
          "this home was made with --shards " + shards + "; use that, or another --home");
    }
    return Integer.parseInt(shards);
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      IOUtils.rm(path);
    }
  }
}
