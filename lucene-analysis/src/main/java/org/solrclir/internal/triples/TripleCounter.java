package org.solrclir.internal.triples;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexOutput;
import org.apache.lucene.store.IndexOutput;
import org.solrclir.model.Language;

/** Counts the triples of a corpus, for a {@link TripleTable}. Several threads may add to it. */
public final class TripleCounter {
  /** The most different triples. Beyond it, only those that are known are counted further. */
  public static final int MAX_TRIPLES = 2_000_000;

  private final TripleParser parser;
  private final Language language;
  private final Map<TripleLink, Integer> counts = new HashMap<>();

  /** A counter for the texts in one language. */
  public TripleCounter(TripleParser parser, Language language) {
    this.parser = parser;
    this.language = language;
  }

  /** Counts a text's triples, unless it is in the other language. */
  public void add(String text) {
    if (TripleTerms.language(text) == language) {
      TripleLink.parse(parser, text, language).forEach(this::add);
    }
  }

  synchronized void add(TripleLink link) {
    if (counts.size() < MAX_TRIPLES || counts.containsKey(link)) {
      counts.merge(link, 1, Integer::sum);
    }
  }

  /** The number of different triples. */
  public synchronized int size() {
    return counts.size();
  }

  /** Writes the table, each word's commonest triples first. Equal counts give equal bytes. */
  public synchronized void write(OutputStream stream) throws IOException {
    Map<String, List<Map.Entry<TripleLink, Integer>>> byWord = new TreeMap<>();
    counts.forEach(
        (triple, count) -> {
          for (TripleLink link : List.of(triple, triple.reversed())) {
            byWord.computeIfAbsent(link.word(), w -> new ArrayList<>()).add(Map.entry(link, count));
          }
        });
    Map<String, Integer> ordinals = new HashMap<>();
    byWord.keySet().forEach(word -> ordinals.put(word, ordinals.size()));
    ToIntFunction<TripleLink> code =
        link -> ordinals.get(link.partner()) * TripleTable.ROLES + link.role().ordinal();

    ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
    try (IndexOutput out = new ByteBuffersIndexOutput(bytes, "triples", "triples")) {
      CodecUtil.writeHeader(out, TripleTable.CODEC, TripleTable.VERSION);
      out.writeString(language.code());
      out.writeVInt(byWord.size());
      for (String word : byWord.keySet()) {
        out.writeString(word);
      }
      for (List<Map.Entry<TripleLink, Integer>> links : byWord.values()) {
        links.sort(
            Map.Entry.<TripleLink, Integer>comparingByValue()
                .reversed()
                .thenComparingInt(link -> code.applyAsInt(link.getKey())));
        out.writeVInt(links.size());
        for (Map.Entry<TripleLink, Integer> link : links) {
          out.writeVInt(code.applyAsInt(link.getKey()));
          out.writeVInt(link.getValue());
        }
      }
      CodecUtil.writeFooter(out);
    }
    stream.write(bytes.toArrayCopy());
  }
}
