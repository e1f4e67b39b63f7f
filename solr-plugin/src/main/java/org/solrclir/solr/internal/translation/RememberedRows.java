package org.solrclir.solr.internal.translation;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.translate.CandidateSource;

/** Asks a user's source once, about the whole query, however many dry runs and attempts follow. */
final class RememberedRows implements CandidateSource {
  private final CandidateSource source;
  private final String query;
  private Collection<LexiconRow> rows;

  private RememberedRows(CandidateSource source, String query) {
    this.source = source;
    this.query = query;
  }

  /** The sources for one translation, on one thread. */
  static List<CandidateSource> of(List<CandidateSource> sources, String query) {
    return sources.stream()
        .<CandidateSource>map(source -> new RememberedRows(source, query))
        .toList();
  }

  @Override
  public Collection<LexiconRow> lookUp(String beginning) throws IOException {
    if (rows == null) {
      rows = source.lookUp(query);
    }
    return rows;
  }
}
