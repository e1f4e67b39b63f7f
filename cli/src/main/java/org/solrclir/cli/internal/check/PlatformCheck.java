package org.solrclir.cli.internal.check;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the versions of Solr and Java on a node. */
final class PlatformCheck {
  private static final Pattern VERSION = Pattern.compile("(\\d{1,4})(?:\\.(\\d{1,4}))?.*");
  private static final int SOLR_MAJOR = 9;
  private static final int OLDEST_MINOR = 4;
  private static final int NEWEST_MINOR = 10;
  private static final int OLDEST_JAVA = 17;

  private PlatformCheck() {}

  /** Returns whether the plugin can run there. */
  static boolean run(Node node, Report report) {
    String solr = node.system().at("/lucene/solr-spec-version").asText();
    String java = node.system().at("/jvm/spec/version").asText();
    Matcher release = VERSION.matcher(solr);
    Matcher runtime = VERSION.matcher(java);
    if (!release.matches() || release.group(2) == null || !runtime.matches()) {
      report.note(node.name() + ": the versions of Solr and Java cannot be told");
      return true;
    }
    int minor = Integer.parseInt(release.group(2));
    boolean solrFits = Integer.parseInt(release.group(1)) == SOLR_MAJOR && minor >= OLDEST_MINOR;
    boolean javaFits = Integer.parseInt(runtime.group(1)) >= OLDEST_JAVA;
    String range =
        "use Solr " + SOLR_MAJOR + '.' + OLDEST_MINOR + " to " + SOLR_MAJOR + '.' + NEWEST_MINOR;
    if (!solrFits) {
      report.error(node.name() + ": the plugin does not run on Solr " + solr, range);
    } else if (minor > NEWEST_MINOR) {
      report.warning(node.name() + ": the plugin is not tested on Solr " + solr, range);
    } else if (javaFits) {
      report.ok(node.name() + ": Solr " + solr + " on Java " + java);
    }
    if (!javaFits) {
      report.error(
          node.name() + ": the plugin does not run on Java " + java,
          "set SOLR_JAVA_HOME to Java " + OLDEST_JAVA + " or later, and restart");
    }
    return solrFits && javaFits;
  }
}
