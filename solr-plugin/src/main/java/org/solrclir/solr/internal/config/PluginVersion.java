package org.solrclir.solr.internal.config;

import java.util.Objects;
import java.util.Optional;

/** The jar's version, which a node reports in the parser's description at {@code /admin/mbeans}. */
public final class PluginVersion {
  private static final String MARK = ", version ";

  private PluginVersion() {}

  /** A description with the version from the jar's manifest appended. */
  public static String appendTo(String description) {
    String version = PluginVersion.class.getPackage().getImplementationVersion();
    return description + MARK + Objects.requireNonNullElse(version, "(not packaged)");
  }

  /** The version in a description. Release 0.1.0 gives none. */
  public static Optional<String> in(String description) {
    int mark = description.indexOf(MARK);
    return mark < 0 ? Optional.empty() : Optional.of(description.substring(mark + MARK.length()));
  }
}
