package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.SentencePair;

/** Stored fields of a Solr collection that translate each other. */
public final class SolrFieldPairs {
  /** The names of an English field and a Chinese one, in either order. */
  public record FieldPair(String first, String second) {
    /** The pair that is written as {@code title_en=title_zh}. */
    public static FieldPair parse(String text) {
      String[] names = text.split("=", -1);
      if (names.length != 2
          || names[0].equals(names[1])
          || !Stream.of(names).allMatch(name -> name.matches("[^\\s,*?()]+"))) {
        throw new IllegalArgumentException(
            "--field-pair takes the names of two fields, as in title_en=title_zh, not '"
                + text
                + "'");
      }
      return new FieldPair(names[0], names[1]);
    }
  }

  private final RemoteCollection server;
  private final List<FieldPair> pairs;
  private final SolrDocs docs;

  /** These fields of the selected documents, whichever fields the selection names. */
  public SolrFieldPairs(
      RemoteCollection server, SolrDocs.Selection selection, List<FieldPair> pairs) {
    this.server = server;
    this.pairs = pairs;
    List<String> fields =
        pairs.stream().flatMap(pair -> Stream.of(pair.first, pair.second)).distinct().toList();
    docs =
        new SolrDocs(
            server,
            new SolrDocs.Selection(selection.query(), selection.key(), fields, selection.rows()));
  }

  /** Passes on the texts of each document that has a pair. A pair that none has is an error. */
  public void forEach(Consumer<List<SentencePair>> sink) throws IOException {
    Set<FieldPair> found = new HashSet<>();
    docs.forEachStored(
        stored -> {
          List<SentencePair> texts = new ArrayList<>();
          for (FieldPair pair : pairs) {
            Optional<SentencePair> text = texts(stored, pair);
            if (text.isPresent()) {
              texts.add(text.get());
              found.add(pair);
            }
          }
          if (!texts.isEmpty()) {
            sink.accept(texts);
          }
        });
    for (FieldPair pair : pairs) {
      if (!found.contains(pair)) {
        throw server.fault(
            "no document has stored English in one of "
                + pair.first
                + " and "
                + pair.second
                + ", and Chinese in the other");
      }
    }
  }

  private static Optional<SentencePair> texts(JsonNode stored, FieldPair pair) {
    String first = String.join("\n\n", SolrDocs.texts(stored.path(pair.first)));
    String second = String.join("\n\n", SolrDocs.texts(stored.path(pair.second)));
    if (first.isEmpty() || second.isEmpty() || isChinese(first) == isChinese(second)) {
      return Optional.empty();
    }
    return Optional.of(
        isChinese(second)
            ? new SentencePair(first, second, SolrDocs.region(stored))
            : new SentencePair(second, first, SolrDocs.region(stored)));
  }

  private static boolean isChinese(String text) {
    return 10 * text.codePoints().filter(Characters::isHan).count() > text.length();
  }
}
