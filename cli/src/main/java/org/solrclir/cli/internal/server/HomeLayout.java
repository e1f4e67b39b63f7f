package org.solrclir.cli.internal.server;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/**
 * What a home was made with, kept in its {@code demo.properties}. A release that lays homes out
 * differently must raise the version there, and convert a home of a lower one when it opens it.
 */
record HomeLayout(Language language, int shards) {
  private static final int VERSION = 1;

  /** Reads a home's layout, or records it in a new home, and refuses a wish for another. */
  static HomeLayout settle(Path home, Language language, Integer shards) throws IOException {
    Path file = home.resolve("demo.properties");
    SolrHome.writeIfMissing(
        file,
        String.format(
            Locale.ROOT,
            "version=%d\nlanguage=%s\nshards=%d\n",
            VERSION,
            Objects.requireNonNullElse(language, Language.ENGLISH).code(),
            Objects.requireNonNullElse(shards, 1)));
    HomeLayout layout = read(file);
    if (language != null && language != layout.language) {
      throw madeWith(home, "--lang " + layout.language.code());
    }
    if (shards != null && shards != layout.shards) {
      throw madeWith(home, "--shards " + layout.shards);
    }
    return layout;
  }

  private static HomeLayout read(Path file) throws IOException {
    Properties properties = new Properties();
    try (Reader in = Files.newBufferedReader(file)) {
      properties.load(in);
    }
    int version = Integer.parseInt(value(properties, "version", "\\d{1,9}", file));
    if (version > VERSION) {
      throw new InputException(file.toString(), "version " + version + " needs a newer Solr CLIR");
    }
    return new HomeLayout(
        Language.of(value(properties, "language", "en|zh", file)),
        Integer.parseInt(value(properties, "shards", "[1-9]\\d?", file)));
  }

  private static String value(Properties properties, String key, String form, Path file)
      throws InputException {
    String value = properties.getProperty(key, "").strip();
    if (!value.matches(form)) {
      throw new InputException(file.toString(), "'" + key + "' is missing or damaged");
    }
    return value;
  }

  private static InputException madeWith(Path home, String option) {
    return new InputException(
        home.toString(), "this home was made with " + option + "; use that, or another --home");
  }
}
