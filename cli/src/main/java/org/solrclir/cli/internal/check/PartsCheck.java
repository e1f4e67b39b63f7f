package org.solrclir.cli.internal.check;

import java.util.List;
import java.util.Optional;

/** Reports what is registered, what is not, and which names other classes have taken. */
final class PartsCheck {
  private PartsCheck() {}

  /**
   * Reports each part.
   *
   * @param howToAdd what the user can do about a missing part
   */
  static void run(Config config, String howToAdd, Report report) {
    List<Part> missing = config.missing();
    for (Part part : Part.ALL) {
      Optional<String> name = config.nameOf(part);
      if (name.isPresent()) {
        report.ok(
            part + " is registered" + (name.get().equals(part.name()) ? "" : " as " + name.get()));
      } else if (config.hasInChain(part)) {
        report.ok(part + " is declared in an update chain");
      } else if (!missing.contains(part)) {
        reportTaken(part, config.classAt(part, part.name()), report);
      } else if (part.equals(Part.PARSER)) {
        report.error(part + " is not registered", howToAdd);
      } else {
        report.note(part + " is not registered. For " + part.purpose() + ", " + howToAdd);
      }
    }
  }

  private static void reportTaken(Part part, String other, Report report) {
    String finding = part + " is taken by " + other + ", and is left alone";
    String fix = "for " + part.purpose() + ", register " + part.className() + " under another name";
    if (part.equals(Part.PARSER)) {
      report.error(finding, fix);
    } else {
      report.warning(finding, fix);
    }
  }
}
