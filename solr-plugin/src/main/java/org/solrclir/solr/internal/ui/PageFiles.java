package org.solrclir.solr.internal.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.RawResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.servlet.HttpSolrCall;

/** The files of the search page, which are resources beside this class. */
public final class PageFiles {
  /** Names the file that a request wants. */
  public static final String PARAMETER = "file";

  private static final Pattern FILE_NAME = Pattern.compile("[a-z-]+\\.(html|js|css|svg)");

  /** How one file names another, as in {@code "./dom.js"}. */
  private static final Pattern REFERENCE = Pattern.compile("\"\\./(" + FILE_NAME + ")\"");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  /** Stricter than Solr's own. With trusted types, the browser refuses to parse text as markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  private PageFiles() {}

  /** Makes a file the whole response. */
  public static void serve(String name, SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    Matcher file = FILE_NAME.matcher(name);
    try (InputStream in = file.matches() ? PageFiles.class.getResourceAsStream(name) : null) {
      if (in == null) {
        throw new SolrException(
            SolrException.ErrorCode.NOT_FOUND, "the search page has no such file");
      }
      String content =
          REFERENCE
              .matcher(new String(in.readAllBytes(), UTF_8))
              .replaceAll('"' + ownUrl(request) + '?' + PARAMETER + "=$1\"");
      request.setParams(new ModifiableSolrParams(request.getParams()).set(CommonParams.WT, "raw"));
      response.setHttpHeader("Content-Security-Policy", POLICY);
      response.add(
          RawResponseWriter.CONTENT,
          new ContentStreamBase.ByteArrayStream(
              content.getBytes(UTF_8), name, TYPES.get(file.group(1)) + "; charset=UTF-8"));
    }
  }

  /** Relative, so that it holds behind a proxy and under an alias. */
  private static String ownUrl(SolrQueryRequest request) {
    HttpSolrCall call = request.getHttpSolrCall();
    return call != null && call.getReq().getRequestURI().endsWith("/") ? "./" : "./ui";
  }
}
