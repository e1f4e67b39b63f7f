package org.solrclir.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipIT {
  private static final String READY = "Ready: ";

  @TempDir Path folder;

  @Test
  void unpackedElsewhereItRunsTheDemo() throws Exception {
    Path home = unpack(folder.resolve("my downloads")).resolve(Build.NAME);
    for (String file :
        List.of("LICENSE", "NOTICE", "THIRD-PARTY.txt", "README.md", "docs/installing.md")) {
      assertTrue(Files.exists(home.resolve(file)), file);
    }
    assertEquals(-1, Files.mismatch(Build.PLUGIN, home.resolve("plugin/" + Build.NAME + ".jar")));

    Files.writeString(folder.resolve("docs.jsonl"), "{\"id\": \"a\", \"text\": \"A matrix\"}\n");
    ProcessBuilder command =
        new ProcessBuilder(home + "/bin/clir", "demo", "--port", "0", "--docs", "docs.jsonl");
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    command.environment().put("CLIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    Process demo = command.directory(folder.toFile()).redirectErrorStream(true).start();
    try {
      Http collection = new Http(awaitUrl(demo.inputReader(UTF_8)));
      String search = "/select?defType=clir&q=" + Http.encode("矩阵");
      assertEquals("a", collection.get(search).at("/response/docs/0/id").asText());
      assertFalse(Files.exists(home.resolve("target")));
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  private static String awaitUrl(BufferedReader output) throws Exception {
    StringBuilder seen = new StringBuilder();
    String line;
    while ((line = output.readLine()) != null && !line.startsWith(READY)) {
      seen.append(line).append('\n');
    }
    assertNotNull(line, seen.toString());
    return line.substring(READY.length());
  }

  /** Keeps the files' permissions, as unzip does. */
  private static Path unpack(Path target) throws Exception {
    try (FileSystem zip =
            FileSystems.newFileSystem(Build.ZIP, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = target.resolve(entry.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
      }
    }
    return target;
  }
}
