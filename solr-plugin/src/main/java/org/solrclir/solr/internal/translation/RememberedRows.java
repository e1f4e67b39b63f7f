package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.translate.CandidateSource;

/** Asks a user's source once for a translation, however many dry runs come with it. */
final class RememberedRows implements CandidateSource {
  private final CandidateSource source;
  private final Map<String, Collection<LexiconRow>> rows = new HashMap<>();

  private RememberedRows(CandidateSource source) {
    this.source = source;
  }

  /** The sources for one translation, on one thread. */
  static List<CandidateSource> of(List<CandidateSource> sources) {
    return sources.stream().<CandidateSource>map(RememberedRows::new).toList();
  }

  @Override
  public Collection<LexiconRow> lookUp(String query) throws IOException {
    if (!rows.containsKey(query)) {
      rows.put(query, source.lookUp(query));
    }
    return rows.get(query);
  }
}
