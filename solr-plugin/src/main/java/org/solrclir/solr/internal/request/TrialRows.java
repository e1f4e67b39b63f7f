package org.solrclir.solr.internal.request;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/** The rows that one request is translated with, in place of the collection's adapted layer. */
public final class TrialRows {
  /** The most rows in a request. */
  public static final int MAX_ROWS = 2000;

  /** The most characters in their file. */
  public static final int MAX_LENGTH = 200_000;

  private TrialRows() {}

  /**
   * The rows of {@link ClirParams#ADAPTED}, if it is given. A file with no rows is an empty layer.
   *
   * @throws IllegalArgumentException at a bad row, or beyond a limit
   */
  public static Optional<List<LexiconRow>> of(SolrParams params) throws IOException {
    List<String> files = ClirParams.values(params, ClirParams.ADAPTED).distinct().toList();
    if (files.size() > 1) {
      throw new IllegalArgumentException(
          ClirParams.ADAPTED + " takes one value, with all the rows");
    }
    return files.isEmpty() ? Optional.empty() : Optional.of(read(files.get(0)));
  }

  private static List<LexiconRow> read(String file) throws IOException {
    checkLimit(file.length(), MAX_LENGTH, "characters");
    List<LexiconRow> rows;
    try {
      rows = LexiconFile.read(new BufferedReader(new StringReader(file)), ClirParams.ADAPTED);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    checkLimit(rows.size(), MAX_ROWS, "rows");
    if (rows.stream().anyMatch(row -> !row.onlyFrom().isEmpty())) {
      throw new IllegalArgumentException(
          ClirParams.ADAPTED + " takes no only translations; pin one with clir.pick");
    }
    return rows;
  }

  private static void checkLimit(int size, int limit, String unit) {
    if (size > limit) {
      throw new IllegalArgumentException(
          "the limit for " + ClirParams.ADAPTED + " is " + limit + " " + unit);
    }
  }
}
