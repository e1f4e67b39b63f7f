package org.solrclir.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * When {@code bin/clir} builds, and which jars it runs. Real builds would take minutes, so here
 * Maven joins the sources into a "jar", and Java prints the jars on its class path.
 */
class LauncherIT {
  private static final String MAVEN =
      """
      echo build >>builds.log
      mkdir -p cli/target/lib
      : >cli/target/lib/library.jar
      cat cli/src/main/* >cli/target/cli.jar
      sleep 0.2
      [ ! -f meanwhile ] || mv meanwhile cli/src/main/a
      ! grep -q broken cli/target/cli.jar
      """;
  private static final String JAVA =
      """
      while [ "$1" != -cp ]; do shift; done
      cat "${2%/*}"/*.jar
      """;

  @TempDir Path home;

  @BeforeEach
  void layOutACheckout() throws IOException {
    write("pom.xml", "");
    write("cli/pom.xml", "");
    write("cli/src/main/a", "one");
    write("bin/clir", Files.readString(Build.HOME.resolve("bin/clir")));
    script("tools/bin/mvn", "#!/bin/sh\n" + MAVEN);
    script("tools/bin/java", "#!/bin/sh\n" + JAVA);
  }

  @Test
  void runsAtOnceShareOneBuild() throws Exception {
    for (Process run : List.of(start(), start(), start())) {
      assertEquals("one", output(run));
    }
    assertEquals("one", output(start()));
    assertEquals(List.of("build"), Files.readAllLines(home.resolve("builds.log")));
  }

  @Test
  void seesChangesThatTimesHide() throws Exception {
    write("cli/src/main/b", " more");
    assertEquals("one more", output(start()));
    Files.delete(home.resolve("cli/src/main/b"));
    assertEquals("one", output(start()));
    Files.setLastModifiedTime(write("cli/src/main/a", "two"), FileTime.fromMillis(0));
    assertEquals("two", output(start()));
  }

  @Test
  void seesAChangeDuringTheBuild() throws Exception {
    write("meanwhile", "two");
    assertEquals("two", output(start()));
  }

  @Test
  void ignoresJarsOfOtherBuilds() throws Exception {
    write("cli/target/lib/dropped.jar", "old");
    assertEquals("one", output(start()));
    write("cli/target/cli.jar", "from another branch");
    assertEquals("one", output(start()));
  }

  @Test
  void runsNothingAfterAFailedBuild() throws Exception {
    assertEquals("one", output(start()));
    write("cli/src/main/a", "broken");
    Process run = start();
    assertEquals("", output(run));
    assertEquals(1, run.exitValue());
    write("cli/src/main/a", "mended");
    assertEquals("mended", output(start()));
  }

  private Process start() throws IOException {
    ProcessBuilder command = new ProcessBuilder("bash", home.resolve("bin/clir").toString());
    Path tools = home.resolve("tools");
    command.environment().put("JAVA_HOME", tools.toString());
    command.environment().put("PATH", tools + "/bin" + File.pathSeparator + System.getenv("PATH"));
    return command.start();
  }

  private static String output(Process run) throws Exception {
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);
    run.waitFor();
    return output;
  }

  private void script(String name, String text) throws IOException {
    Files.setPosixFilePermissions(write(name, text), PosixFilePermissions.fromString("rwx------"));
  }

  private Path write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
