package org.solrclir.dictionaries;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.triples.TripleCounter;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.model.Language;

/** Counts the dependency triples of WordNet's glosses and examples. */
final class WordNetTriples {

  private WordNetTriples() {}

  static void write(CompiledLexicon lexicon, OutputStream out) throws IOException {
    TripleCounter counter = new TripleCounter(new TripleParser(lexicon), Language.ENGLISH);
    for (String part : List.of("noun", "verb", "adj", "adv")) {
      try (BufferedReader in = DataFiles.open(DataFiles.WORDNET + part)) {
        // The licence at the top of each file is indented.
        List<String> synsets = in.lines().filter(line -> !line.startsWith(" ")).toList();
        synsets.parallelStream()
            .flatMap(line -> sentences(line, part.equals("verb")))
            .forEach(counter::add);
      }
    }
    counter.write(out);
  }

  /** A verb's definition begins with a bare infinitive, which only "to" marks as one. */
  private static Stream<String> sentences(String synset, boolean verb) {
    return Stream.of(synset.substring(synset.indexOf('|') + 1).split(";"))
        .map(String::strip)
        .map(text -> verb && !text.startsWith("\"") ? "to " + text : text)
        .map(text -> text.replace("\"", "") + '.');
  }
}
