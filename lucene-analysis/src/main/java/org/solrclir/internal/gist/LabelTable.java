package org.solrclir.internal.gist;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** The model-written table of words that mean something else as a label than in running text. */
final class LabelTable {
  static final LabelTable GENERAL = new LabelTable("labels.txt");
  static final LabelTable COLOURS = new LabelTable("colours.txt");

  private final Map<String, String[]> chinese = new HashMap<>();
  private final Map<String, String> english = new HashMap<>();

  private LabelTable(String resource) {
    try (InputStream in = LabelTable.class.getResourceAsStream(resource)) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.split(", ")))
          .forEach(this::add);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource, e);
    }
  }

  private void add(String entry) {
    String[] sides = entry.split("=", -1);
    String[] wordings = sides[1].split("/");
    chinese.putIfAbsent(sides[0].toLowerCase(Locale.ROOT), wordings);
    for (String wording : wordings) {
      english.putIfAbsent(LayeredLexicon.bundled().key(wording), sides[0]);
    }
  }

  /** Whether the table has the English term with this key. */
  boolean has(String key) {
    return chinese.containsKey(key);
  }

  /**
   * The translation of the term that has this key; Chinese is in Simplified characters. It is the
   * empty text for an ambiguous term.
   */
  Optional<String> find(Language from, String key, Region region) {
    if (from == Language.CHINESE) {
      return Optional.ofNullable(english.get(key));
    }
    return Optional.ofNullable(chinese.get(key))
        .map(wordings -> wordings[region == Region.TW ? wordings.length - 1 : 0]);
  }
}
