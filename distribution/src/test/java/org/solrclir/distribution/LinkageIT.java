package org.solrclir.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.MergeScheduler;
import org.apache.solr.search.QueryLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Type;

/** We compile against the newest Solr, so the compiler cannot tell what the oldest lacks. */
class LinkageIT {
  private static final String CLASS = ".class";

  @ParameterizedTest
  @EnumSource
  void everyClassOfThePluginLinks(Release release) throws IOException {
    List<String> classes = classesOfThePlugin();
    assertTrue(classes.contains("org/solrclir/solr/internal/parser/ClirQParser"));
    assertEquals("", String.join("\n", faults(release, Build.PLUGIN, classes)));
  }

  @Test
  void thePluginHasNoClassThatCouldClashWithAnothers() throws IOException {
    assertEquals(
        List.of(),
        classesOfThePlugin().stream().filter(name -> !name.startsWith("org/solrclir/")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"alignment", "association", "html", "collections"})
  void thePluginLacksWhatOnlyTheCommandUses(String name) throws IOException {
    String folder = "org/solrclir/internal/" + name + "/";
    assertNotNull(getClass().getResource("/" + folder + "package-info.class"), folder);
    assertEquals(
        List.of(), classesOfThePlugin().stream().filter(c -> c.startsWith(folder)).toList());
  }

  @Test
  void thePluginReadsGlossariesButNoDocuments() throws IOException {
    List<String> classes = classesOfThePlugin();
    assertTrue(classes.contains("org/solrclir/internal/formats/glossary/GlossaryReader"));
    assertEquals(List.of(), classes.stream().filter(c -> c.contains("/formats/Doc")).toList());
  }

  @Test
  void theCheckFindsWhatTheOldestLacks() throws IOException {
    Path tests = Build.HOME.resolve("distribution/target/test-classes");
    List<String> tooNew = List.of(Type.getInternalName(TooNew.class));
    assertEquals(List.of(), faults(Release.NEWEST, tests, tooNew));

    String faults = String.join("\n", faults(Release.OLDEST, tests, tooNew));
    assertTrue(faults.contains("no class org/apache/solr/search/QueryLimits"), faults);
    assertTrue(faults.contains("IndexWriterConfig.setParentField("), faults);
    assertTrue(faults.contains("overrides nothing with getIntraMergeExecutor("), faults);
  }

  private static List<String> faults(Release release, Path code, List<String> classes)
      throws IOException {
    List<String> faults = new ArrayList<>();
    try (Linkage linkage = linkage(release, code);
        Linkage compiledAgainst = linkage(Release.NEWEST, code)) {
      for (String name : classes) {
        linkage.faults(name, compiledAgainst).forEach(fault -> faults.add(name + ": " + fault));
      }
    }
    return faults;
  }

  private static Linkage linkage(Release release, Path code) throws IOException {
    List<Path> path = new ArrayList<>(release.jars());
    path.add(code);
    return new Linkage(path);
  }

  private static List<String> classesOfThePlugin() throws IOException {
    try (ZipFile jar = new ZipFile(Build.PLUGIN.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(CLASS))
          .map(name -> name.substring(0, name.length() - CLASS.length()))
          .toList();
    }
  }

  /** Uses a class, calls a method and overrides another, all newer than the oldest release. */
  abstract static class TooNew extends MergeScheduler {
    @Override
    public Executor getIntraMergeExecutor(MergePolicy.OneMerge merge) {
      new IndexWriterConfig().setParentField("parent");
      return task -> QueryLimits.getCurrentLimits();
    }
  }
}
