package org.solrclir.internal.collections;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocSource;

/**
 * Any number of documents made of real sentences. Each has the title and up to two consecutive
 * sentences of a random source document, and as much again from two others. Words therefore have
 * their real frequencies and neighbours, though the vocabulary does not grow with the number.
 */
public final class ShuffledDocs {
  private static final int SOURCES_IN_A_DOCUMENT = 3;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.?!])\\s+|(?<=[。？！])|\\n+");

  private record Passage(String title, String text) {}

  private final List<Passage> passages = new ArrayList<>();

  /** Reads the sentences of these sources into memory. */
  public ShuffledDocs(List<DocSource> sources) throws IOException {
    for (DocSource source : sources) {
      source.forEach(
          doc -> {
            List<String> sentences = List.of(SENTENCE_END.split(doc.text()));
            for (int i = 0; i < sentences.size(); i += 2) {
              String text =
                  String.join(" ", sentences.subList(i, Math.min(i + 2, sentences.size())));
              passages.add(new Passage(doc.title(), text));
            }
          });
    }
  }

  /** The documents numbered from {@code from} up to {@code to}; a number always gives the same. */
  public DocSource range(int from, int to) {
    return new DocSource() {
      @Override
      public void forEach(Visitor visitor) throws IOException {
        for (int number = from; number < to; number++) {
          List<Passage> chosen =
              new SplittableRandom(number)
                  .ints(SOURCES_IN_A_DOCUMENT, 0, passages.size())
                  .mapToObj(passages::get)
                  .toList();
          String text = chosen.stream().map(Passage::text).collect(Collectors.joining("\n\n"));
          visitor.visit(new Doc(Integer.toString(number), chosen.get(0).title, text));
        }
      }

      @Override
      public long count() {
        return to - from;
      }
    };
  }
}
