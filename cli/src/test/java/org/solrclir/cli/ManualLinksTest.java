package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.solrclir.cli.Project.matches;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's links lead somewhere, and its two READMEs say the same. */
class ManualLinksTest {
  private static final String LINK = "\\]\\((?!https?:)([^)]+)\\)";
  private static final String README = Project.text(Path.of("README.md"));

  private static List<String> anchors(Path page) {
    return matches("^#+ (.+)", Project.text(page)).stream()
        .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }

  @Test
  void everyLinkHasItsFileAndHeading() {
    List<String> broken = new ArrayList<>();
    for (Path page : Project.pages()) {
      for (String link : matches(LINK, Project.text(page))) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(Project.ROOT.resolve(target))
            || parts.length > 1 && !anchors(target).contains(parts[1])) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theReadmeLinksToEveryPage() {
    Set<String> pages = new TreeSet<>();
    Project.files("glob:docs/*.md").forEach(page -> pages.add("docs/" + page.getFileName()));
    pages.removeAll(matches(LINK, README));
    assertEquals(Set.of(), pages);
  }

  /** Their commands, code, links, figures and headings, in order. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "^((?:bin/clir|mvn|curl|echo|SOLR=)[^#\\n]*)",
        "`([^`\\n]+)`",
        "\\]\\((?!README)([^)]+)\\)",
        "\\d+\\.\\d+%?",
        "^#+ "
      })
  void theChineseReadmeEqualsTheEnglish(String part) {
    assertFalse(matches(part, README).isEmpty());
    assertEquals(matches(part, README), matches(part, Project.text(Path.of("README.zh.md"))));
  }
}
