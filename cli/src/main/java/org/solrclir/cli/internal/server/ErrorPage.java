package org.solrclir.cli.internal.server;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.SolrException;
import org.jsoup.Jsoup;

/** SolrJ puts the whole of a server's HTML error page into the message of its exception. */
public final class ErrorPage {
  private static final Pattern START = Pattern.compile("(?i)<(!doctype html|html)\\b");

  private ErrorPage() {}

  /** The fault's message, or if that holds a page, the status and the page's title. */
  public static String describe(SolrException fault) {
    String message = String.valueOf(fault.getMessage());
    Matcher page = START.matcher(message);
    if (!page.find()) {
      return message;
    }
    String title = Jsoup.parse(message.substring(page.start())).title();
    String cause = title.replaceFirst("^Error \\d+ ?", "");
    return "Solr answered HTTP " + fault.code() + (cause.isEmpty() ? "" : ": " + cause);
  }
}
