package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the public classes to {@code public-api.txt}. A released line stays there for good, and a
 * new one is added on purpose. The test lives here because this module sees all the others.
 */
class PublicSurfaceTest {

  private static final List<String> MODULES =
      List.of("lucene-analysis", "learning", "formats", "solr-plugin", "test-collections", "cli");
  private static final Pattern JDK_PACKAGE = Pattern.compile("\\bjava\\.[a-z.]+");

  @Test
  void thePublicSurfaceIsTheRecordedOne() throws Exception {
    Set<String> recorded =
        new TreeSet<>(Files.readAllLines(Project.ROOT.resolve("docs/public-api.txt")));
    Set<String> actual = surface();
    assertEquals("", lacking(recorded, actual), "users' programs may need these");
    assertEquals("", lacking(actual, recorded), "hide these, or add them to the list");
  }

  @Test
  void noPublicSignatureNamesAnInternalClass() throws Exception {
    assertEquals(List.of(), surface().stream().filter(line -> line.contains("internal.")).toList());
  }

  private static String lacking(Set<String> wanted, Set<String> present) {
    return wanted.stream().filter(l -> !present.contains(l)).collect(Collectors.joining("\n"));
  }

  private static Set<String> surface() throws IOException, ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    for (String module : MODULES) {
      Path root = Project.ROOT.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (!name.contains(".internal.") && !name.endsWith("package-info.java")) {
            describe(Class.forName(name.replaceFirst("\\.java$", "")), lines);
          }
        }
      }
    }
    return lines;
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .collect(Collectors.joining(", "));
    lines.add(line(type, Modifier.toString(type.getModifiers()) + " " + supertypes));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !isImplied(type, member))
        .map(m -> m instanceof Field f ? f.toGenericString() : ((Executable) m).toGenericString())
        .forEach(member -> lines.add(line(type, member.replace(type.getName() + ".", ""))));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isImplied(Class<?> type, Member member) {
    return Set.of("equals", "hashCode", "toString").contains(member.getName())
        || type.isEnum() && Set.of("values", "valueOf").contains(member.getName());
  }

  private static String line(Class<?> type, String declaration) {
    String line = type.getName() + ": " + declaration.replace("public", "").strip();
    return JDK_PACKAGE.matcher(line).replaceAll("").replace("org.solrclir.", "");
  }
}
