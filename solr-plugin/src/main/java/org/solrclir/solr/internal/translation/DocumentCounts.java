package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Translation;

/**
 * Counts the documents that have each candidate, to show as its evidence. Translation itself uses
 * sums over the fields, which cost less but count a document once for each field.
 */
final class DocumentCounts {
  private DocumentCounts() {}

  /** The count for the text of each candidate and suggestion that has evidence. */
  static Map<String, Long> of(Translation translation, Corpus corpus) throws IOException {
    List<String> texts =
        translation.segments().stream()
            .flatMap(word -> Stream.concat(word.candidates().stream(), word.suggestions().stream()))
            .filter(candidate -> !candidate.evidence().equals(Evidence.NONE))
            .map(Candidate::text)
            .distinct()
            .toList();
    List<Long> counts = texts.isEmpty() ? List.of() : corpus.countDocuments(texts);
    Map<String, Long> byText = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      byText.put(texts.get(i), counts.get(i));
    }
    return byText;
  }
}
