package org.solrclir.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the published jars must hold besides their code. */
class ArtifactsIT {
  private static final String LICENCES = "META-INF/licenses/";
  private static final Path DICTIONARIES = Build.jar("dictionaries", "clir-dictionaries", "");

  @Test
  void thePluginHasExactlyTheLicencesThatTheNoticeNames() throws IOException {
    Set<String> named =
        Pattern.compile("\\[(\\S+\\.txt)]")
            .matcher(text(Build.PLUGIN, "META-INF/NOTICE"))
            .results()
            .map(found -> LICENCES + found.group(1))
            .collect(Collectors.toSet());
    try (ZipFile jar = new ZipFile(Build.PLUGIN.toFile())) {
      assertEquals(
          named,
          jar.stream()
              .filter(entry -> entry.getName().startsWith(LICENCES) && !entry.isDirectory())
              .map(ZipEntry::getName)
              .collect(Collectors.toSet()));
    }
    assertTrue(text(Build.PLUGIN, "META-INF/LICENSE").contains("Apache License"));
  }

  @Test
  void theLexiconTravelsWithItsSourcesStatements() throws IOException {
    for (Path jar : List.of(Build.PLUGIN, DICTIONARIES)) {
      assertTrue(text(jar, LICENCES + "ecdict.txt").contains("Copyright (c) 2017 Linwei"));
      assertTrue(text(jar, LICENCES + "jieba.txt").contains("Copyright (c) 2013 Sun Junyi"));
      assertTrue(text(jar, LICENCES + "wordnet.txt").contains("Copyright 2011 by Princeton"));
      assertTrue(text(jar, "META-INF/NOTICE").contains("declares LGPL-3.0"));
    }
    assertTrue(text(DICTIONARIES, "META-INF/LICENSE").contains("Attribution-ShareAlike 4.0"));
  }

  @Test
  void theNoticeCreditsEveryPinnedPackage() throws IOException {
    String notice = text(DICTIONARIES, "META-INF/NOTICE");
    Path lock =
        Build.HOME.resolve(
            "dictionaries/src/main/resources/org/solrclir/dictionaries/npm-lock.tsv");
    List<String> rows = Files.readAllLines(lock).stream().filter(r -> !r.startsWith("#")).toList();
    assertFalse(rows.isEmpty());
    for (String row : rows) {
      String[] cells = row.split("\t");
      assertTrue(notice.contains(cells[0]) && notice.contains(cells[1]), row);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lucene-analysis, clir-lucene-analysis, org/solrclir/translate/Translator",
    "solr-plugin, solr-clir, org/solrclir/solr/ClirQParserPlugin"
  })
  void sourcesAndJavadocAreBuilt(String module, String artifact, String type) throws IOException {
    String name = type.substring(type.lastIndexOf('/') + 1);
    assertTrue(text(Build.jar(module, artifact, "-sources"), type + ".java").contains(name));
    assertTrue(text(Build.jar(module, artifact, "-javadoc"), type + ".html").contains(name));
  }

  @Test
  void noEntryHasTheTimeOfTheBuild() throws IOException {
    // Shaded libraries keep the earlier times of their own jars.
    LocalDateTime fixed =
        OffsetDateTime.parse(System.getProperty("clir.timestamp")).toLocalDateTime();
    for (Path file : List.of(Build.PLUGIN, DICTIONARIES, Build.ZIP)) {
      try (ZipFile zip = new ZipFile(file.toFile())) {
        assertEquals(
            Optional.of(fixed),
            zip.stream().map(ZipEntry::getTimeLocal).max(Comparator.naturalOrder()),
            file.toString());
      }
    }
  }

  private static String text(Path file, String name) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      ZipEntry entry = jar.getEntry(name);
      assertNotNull(entry, file + " lacks " + name);
      return new String(jar.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }
}
