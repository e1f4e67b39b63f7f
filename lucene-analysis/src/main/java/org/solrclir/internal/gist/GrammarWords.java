package org.solrclir.internal.gist;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** The table of English function words, pronouns, auxiliaries and units. */
final class GrammarWords {
  private static final String RESOURCE = "grammar-en.txt";
  private static final Set<Tag> OPEN_CLASSES = Set.of(Tag.NOUN, Tag.PROPN, Tag.VERB, Tag.ADJ);
  private static final NavigableMap<String, List<Entry>> ENTRIES = read();

  private record Entry(WordRole role, String opening, String closing) {}

  private GrammarWords() {}

  private static NavigableMap<String, List<Entry>> read() {
    NavigableMap<String, List<Entry>> entries = new TreeMap<>();
    try (InputStream in = GrammarWords.class.getResourceAsStream(RESOURCE)) {
      String table = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      for (String line : table.lines().filter(text -> !text.startsWith("#")).toList()) {
        String[] cells = line.split("[:,] ");
        for (int i = 1; i < cells.length; i++) {
          String[] parts = (cells[i] + "~").split("[=~]", -1);
          entries
              .computeIfAbsent(parts[0], english -> new ArrayList<>())
              .add(new Entry(WordRole.valueOf(cells[0]), parts[1], parts[2]));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + RESOURCE, e);
    }
    return entries;
  }

  /** Whether a longer entry starts with these tokens. */
  static boolean continues(TokenRun run) {
    for (String key : keys(run)) {
      String next = ENTRIES.ceilingKey(key + " ");
      if (next != null && next.startsWith(key + " ")) {
        return true;
      }
    }
    return false;
  }

  private static List<String> keys(TokenRun run) {
    return List.of(run.forms(), run.uninflected(), run.lemmas());
  }

  /** The entry for exactly these tokens, unless the tag shows a homograph, as in "a can". */
  static Optional<GistWord> find(TokenRun run) {
    Token first = run.first();
    List<Entry> entries =
        keys(run).stream().flatMap(key -> ENTRIES.getOrDefault(key, List.of()).stream()).toList();
    boolean anyRole = run.size() > 1 || !OPEN_CLASSES.contains(first.tag());
    return entries.stream()
        .filter(entry -> entry.role().fits(first.tag()))
        .findFirst()
        .or(() -> entries.stream().filter(entry -> anyRole).findFirst())
        .map(
            entry ->
                new GistWord(
                    first,
                    run.end(),
                    entry.role(),
                    List.of(new GistWord.Option(entry.opening(), 0)),
                    entry.closing()));
  }
}
