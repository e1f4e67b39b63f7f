package org.solrclir.solr.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.formats.glossary.GlossaryReader;
import org.solrclir.internal.formats.glossary.OnError;
import org.solrclir.internal.formats.glossary.Report;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/** The glossaries in a request: its body, its multipart files, or a field of its form. */
final class Upload {
  static final int MAX_MEGABYTES = 32;
  static final String BODY = "the upload";

  private static final String FIELD = "lexicon";

  private final GlossaryReader glossaries;
  private final Optional<String> formBody;
  private int bytesLeft = MAX_MEGABYTES << 20;

  /**
   * Reads every file to its end.
   *
   * @throws InputException at a bad row that is not to be skipped, or beyond the limit
   */
  @SuppressWarnings("deprecation") // Solr 9 hands a body over only as a ContentStream.
  Upload(SolrQueryRequest request) throws IOException {
    glossaries = new GlossaryReader(OnError.of(request.getParams().get("onError", "fail")));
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
    glossaries.read(new ByteArrayInputStream(file), source);
  }

  private void refuseBeyondLimit(long bytes) throws InputException {
    if (bytes > bytesLeft) {
      throw new InputException(BODY, "the limit is " + MAX_MEGABYTES + " MB; send it in parts");
    }
  }

  /** Whether the request has anything in it, even if no row could be read from that. */
  boolean hasContent() {
    return !rows().isEmpty() || glossaries.report().firstRemark().isPresent();
  }

  List<LexiconRow> rows() {
    return glossaries.rows();
  }

  /** Why there is no row. */
  String whyEmpty() {
    return "the request has no row of chinese<TAB>english; "
        + glossaries.report().firstRemark().orElse(FormBody.ADVICE);
  }

  /** Adds to the answer what was left out, and what may have been misread. */
  void report(SolrQueryResponse response) {
    Report report = glossaries.report();
    if (report.passedOver() > 0) {
      response.add("passedOver", report.passedOver());
    }
    list("skipped", "numSkipped", report.skipped(), response);
    list("warnings", "numWarnings", report.warnings(), response);
    if (formBody.filter(text -> text.contains(" ")).isPresent()) {
      response.add("warning", "Solr reads + in a form as a space; to keep it, " + FormBody.ADVICE);
    }
  }

  private static void list(
      String name, String countName, Report.Remarks remarks, SolrQueryResponse response) {
    if (remarks.count() > 0) {
      response.add(countName, remarks.count());
      response.add(name, remarks.first().stream().map(Upload::entry).toList());
    }
  }

  private static Map<String, Object> entry(Report.Remark remark) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("source", remark.source());
    entry.put("line", remark.line());
    entry.put("message", remark.message());
    return entry;
  }
}
