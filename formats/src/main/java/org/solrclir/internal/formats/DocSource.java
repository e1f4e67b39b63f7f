package org.solrclir.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;

/** Documents that can be read more than once, one at a time. */
@FunctionalInterface
public interface DocSource {

  /** Takes one document. */
  @FunctionalInterface
  interface Visitor {
    void visit(Doc doc) throws IOException;
  }

  /** Documents that are in memory. */
  static DocSource of(List<Doc> docs) {
    return visitor -> {
      for (Doc doc : docs) {
        visitor.visit(doc);
      }
    };
  }

  /** The documents of one source after another. */
  static DocSource concat(List<DocSource> sources) {
    return visitor -> {
      for (DocSource source : sources) {
        source.forEach(visitor);
      }
    };
  }

  /** Hands each document to {@code visitor}. */
  void forEach(Visitor visitor) throws IOException;

  /** The first documents alone. The rest are not read. */
  default DocSource first(int most) {
    return visitor -> {
      int[] left = {most};
      try {
        forEach(
            doc -> {
              visitor.visit(doc);
              if (--left[0] == 0) {
                throw new EOFException();
              }
            });
      } catch (IOException e) {
        if (left[0] > 0) {
          throw e;
        }
      }
    };
  }

  /** The number of documents. Counting reads them all, and so finds any bad row. */
  default long count() throws IOException {
    long[] count = {0};
    forEach(doc -> count[0]++);
    return count[0];
  }

  /** The language of most of the documents; in Chinese ones, a tenth of the characters are. */
  default Language language() throws IOException {
    long[] lead = {0};
    forEach(
        doc -> {
          String text = doc.content();
          long han = text.codePoints().filter(Characters::isHan).count();
          lead[0] += 10 * han > text.length() ? 1 : -1;
        });
    return lead[0] >= 0 ? Language.CHINESE : Language.ENGLISH;
  }
}
