package org.solrclir.internal.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.Bits;
import org.solrclir.model.Language;

/** Tells the languages of an index's documents from the scripts of their terms. */
public final class DocumentLanguages {
  /** The share of Chinese terms from which a text is Chinese; Latin names and code are common. */
  private static final double CHINESE_FROM = 0.3;

  /** The share of Chinese terms below which a text is English that quotes a few. */
  private static final double ENGLISH_BELOW = 0.1;

  private static final ReaderCache<List<String>, Totals> CACHE =
      new ReaderCache<>(1 << 20, totals -> 128);

  /** The documents and the sum of their lengths, by the language's ordinal. */
  private record Totals(double[] documents, double[] lengths) {}

  private DocumentLanguages() {}

  /** How many documents are in each language, going by these fields together. */
  static LanguageCounts count(IndexReader reader, List<String> fields) throws IOException {
    double[] documents = totals(reader, fields).documents();
    return new LanguageCounts(
        Math.round(documents[Language.CHINESE.ordinal()]),
        Math.round(documents[Language.ENGLISH.ordinal()]));
  }

  /** The mean length, by its norms, of a field's texts in one language; empty if it has none. */
  public static OptionalDouble meanLength(IndexReader reader, String field, Language language)
      throws IOException {
    Totals totals = totals(reader, List.of(field));
    double length = totals.lengths()[language.ordinal()];
    return length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(length / totals.documents()[language.ordinal()]);
  }

  private static Totals totals(IndexReader reader, List<String> fields) throws IOException {
    return CACHE.get(
        reader.getReaderCacheHelper(),
        fields,
        () -> {
          int languages = Language.values().length;
          Totals totals = new Totals(new double[languages], new double[languages]);
          for (LeafReaderContext segment : reader.leaves()) {
            add(segment, fields, totals);
          }
          return totals;
        });
  }

  private static void add(LeafReaderContext segment, List<String> fields, Totals totals)
      throws IOException {
    List<ScriptSample> samples = new ArrayList<>();
    for (String field : fields) {
      samples.add(ScriptSample.of(segment.reader(), field));
    }
    int[] documents = ScriptSample.documents(segment.reader().maxDoc());
    double scale = (double) segment.reader().maxDoc() / documents.length;
    Bits live = segment.reader().getLiveDocs();
    for (int i = 0; i < documents.length; i++) {
      long chinese = 0;
      long latin = 0;
      long length = 0;
      for (ScriptSample sample : samples) {
        chinese += sample.chinese()[i];
        latin += sample.latin()[i];
        length += sample.lengths()[i];
      }
      Optional<Language> language = language(chinese, latin);
      if (language.isPresent() && (live == null || live.get(documents[i]))) {
        totals.documents()[language.get().ordinal()] += scale;
        totals.lengths()[language.get().ordinal()] += scale * length;
      }
    }
  }

  private static Optional<Language> language(long chinese, long latin) {
    if (chinese < ENGLISH_BELOW * (chinese + latin)) {
      return Optional.of(Language.ENGLISH);
    }
    return chinese > 0 && chinese >= CHINESE_FROM * (chinese + latin)
        ? Optional.of(Language.CHINESE)
        : Optional.empty();
  }
}
