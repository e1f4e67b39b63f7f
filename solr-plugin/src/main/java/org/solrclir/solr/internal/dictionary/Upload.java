package org.solrclir.solr.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/** The lexicon files in a request: its body, its multipart files, or a field of its form. */
final class Upload {
  static final int MAX_MEGABYTES = 32;
  static final String BODY = "the upload";

  private static final String FIELD = "lexicon";

  private final List<LexiconRow> rows = new ArrayList<>();
  private final Optional<String> formBody;
  private int bytesLeft = MAX_MEGABYTES << 20;

  /**
   * Reads every file to its end.
   *
   * @throws InputException at the first bad row, or beyond the limit
   */
  @SuppressWarnings("deprecation") // Solr 9 hands a body over only as a ContentStream.
  Upload(SolrQueryRequest request) throws IOException {
    for (ContentStream stream :
        Objects.requireNonNullElse(request.getContentStreams(), List.<ContentStream>of())) {
      refuseBeyondLimit(Objects.requireNonNullElse(stream.getSize(), 0L));
      // The stream is the servlet container's to close.
      byte[] file = stream.getStream().readNBytes(bytesLeft + 1);
      read(file, Objects.toString(stream.getSourceInfo(), BODY));
    }
    String[] fields = request.getOriginalParams().getParams(FIELD);
    for (String field : Objects.requireNonNullElse(fields, new String[0])) {
      read(field.getBytes(UTF_8), BODY);
    }
    formBody = FormBody.recover(request);
    if (formBody.isPresent()) {
      read(formBody.get().getBytes(UTF_8), BODY);
    }
  }

  private void read(byte[] file, String source) throws IOException {
    refuseBeyondLimit(file.length);
    bytesLeft -= file.length;
    try (BufferedReader text =
        CompiledLexicon.bundled().decoder().open(new ByteArrayInputStream(file), source)) {
      rows.addAll(LexiconFile.read(text, source));
    }
  }

  private void refuseBeyondLimit(long bytes) throws InputException {
    if (bytes > bytesLeft) {
      throw new InputException(BODY, "the limit is " + MAX_MEGABYTES + " MB; send it in parts");
    }
  }

  List<LexiconRow> rows() {
    return rows;
  }

  /** Whether a space in the rows may have been sent as a plus sign. */
  boolean mayHaveLostPlusSigns() {
    return formBody.filter(text -> text.contains(" ")).isPresent();
  }
}
