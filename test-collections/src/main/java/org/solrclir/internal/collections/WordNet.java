package org.solrclir.internal.collections;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** WordNet 3.1 as documents: a set of synonyms is the title, and their gloss is the text. */
public final class WordNet implements DocSource {
  private static final String FILES = "/net/sf/extjwnl/data/wordnet/wn31/data.";

  /**
   * The entries in a language. In Chinese, each is only the lexicon's translations of its words,
   * and one with none is left out.
   */
  public static DocSource in(Language language) {
    if (language == Language.ENGLISH) {
      return new WordNet();
    }
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    return visitor ->
        new WordNet()
            .forEach(
                doc -> {
                  List<String> words =
                      Arrays.stream(doc.title().split(", "))
                          .flatMap(
                              word ->
                                  lexicon.senses(Language.ENGLISH, word, Region.ANY).stream()
                                      .limit(3))
                          .map(Sense::text)
                          .distinct()
                          .toList();
                  if (!words.isEmpty()) {
                    visitor.visit(new Doc(doc.id(), words.get(0), String.join("，", words)));
                  }
                });
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    for (String part : List.of("noun", "verb", "adj", "adv")) {
      try (BufferedReader in =
          new BufferedReader(
              new InputStreamReader(WordNet.class.getResourceAsStream(FILES + part), UTF_8))) {
        for (String line; (line = in.readLine()) != null; ) {
          // The licence at the top of each file is indented.
          if (!line.startsWith(" ")) {
            visitor.visit(synset(part, line));
          }
        }
      }
    }
  }

  private static Doc synset(String part, String line) {
    String[] fields = line.split(" ");
    String title =
        IntStream.range(0, Integer.parseInt(fields[3], 16))
            .mapToObj(i -> fields[4 + 2 * i].replace('_', ' ').replaceFirst("\\(.*", ""))
            .collect(Collectors.joining(", "));
    return new Doc(part + '-' + fields[0], title, line.substring(line.indexOf('|') + 1).strip());
  }
}
