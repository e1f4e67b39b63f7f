package org.solrclir.cli.internal.check;

/** Warns of HTTP caching, whose validators follow the index and not the dictionary. */
final class CachingCheck {
  private CachingCheck() {}

  static void run(Config config, Report report) {
    if (!config.json().at("/requestDispatcher/httpCaching/never304").asBoolean()) {
      report.warning(
          "HTTP caching is on, so a browser or proxy may keep old results after the dictionary changes",
          "put <httpCaching never304=\"true\"/> in <requestDispatcher> in solrconfig.xml");
    }
  }
}
