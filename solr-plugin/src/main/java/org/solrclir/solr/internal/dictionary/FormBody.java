package org.solrclir.solr.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.servlet.http.HttpServletRequest;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.servlet.SolrRequestParsers;
import org.solrclir.text.InputException;

/**
 * A file that was sent as {@code application/x-www-form-urlencoded}, which is curl's default. Solr
 * has taken it for a form before any handler runs: it is cut at {@code &} and {@code =}, trimmed,
 * and has spaces for plus signs. This puts it together again, and refuses it if characters were
 * visibly lost.
 */
final class FormBody {
  static final String ADVICE = "send the file with -H 'Content-Type: text/plain'";

  private static final Pattern PARAMETER_NAME = Pattern.compile("[\\w.-]*");

  /** What is left of C++ or A+: two spaces, or one at the end of a cell. */
  private static final Pattern LOST_PLUS = Pattern.compile(" [ \t\r\n,;]| $");

  private FormBody() {}

  /** The file, if the request has one in place of a form. */
  static Optional<String> recover(SolrQueryRequest request) throws InputException {
    if (request.getHttpSolrCall() == null) {
      return Optional.empty();
    }
    HttpServletRequest http = request.getHttpSolrCall().getReq();
    SolrParams params = request.getOriginalParams();
    Set<String> names = new HashSet<>();
    params.getParameterNamesIterator().forEachRemaining(names::add);
    SolrRequestParsers.parseQueryString(http.getQueryString())
        .getParameterNamesIterator()
        .forEachRemaining(names::remove);
    Optional<String> start =
        names.stream().filter(name -> !PARAMETER_NAME.matcher(name).matches()).findAny();
    if (start.isEmpty() || SolrRequestParsers.isMultipart(http)) {
      return Optional.empty();
    }
    String[] rest = params.getParams(start.get());
    String text = rest[0].isEmpty() ? start.get() : start.get() + "=" + rest[0];
    if (names.size() > 1 || rest.length > 1 || isHarmed(text, http.getContentLengthLong())) {
      throw new InputException(
          Upload.BODY,
          "Solr read it as a form, which changes +, & and % and drops outer spaces; " + ADVICE);
    }
    return Optional.of(text);
  }

  private static boolean isHarmed(String text, long bytesSent) {
    byte[] bytes = text.getBytes(UTF_8);
    long missing = bytesSent - bytes.length;
    long beyondAscii = IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
    if (beyondAscii > 0 && missing >= 2 * beyondAscii && !text.contains("  ")) {
      // The client did encode it, with three bytes for each of these.
      return false;
    }
    int lastLineEnd = text.contains("\n") && !text.contains("\r\n") ? 1 : 2;
    return missing > lastLineEnd || LOST_PLUS.matcher(text).find();
  }
}
