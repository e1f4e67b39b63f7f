package org.solrclir.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** A package of data that is not on Maven Central, as the lock file pins it. None of it is run. */
final class NpmPackage {
  private static final String LOCK_FILE = "org/solrclir/dictionaries/npm-lock.tsv";

  private final Path archive;
  private final byte[] bytes;

  private NpmPackage(Path archive, String sha256) throws IOException {
    this.archive = archive;
    bytes = Files.readAllBytes(archive);
    if (!DataFiles.sha256(bytes).equals(sha256)) {
      Files.delete(archive);
      throw new IOException(archive + " does not have the pinned checksum");
    }
  }

  /** Opens the package's archive in {@code folder}, fetching it first if it is not there. */
  static NpmPackage open(String name, Path folder) throws IOException {
    String[] pin =
        DataFiles.fields(LOCK_FILE).stream()
            .filter(row -> row[0].equals(name))
            .findAny()
            .orElseThrow(() -> new IOException(LOCK_FILE + " does not pin " + name));
    Path archive = folder.resolve(name.replace("@", "").replace('/', '-') + "-" + pin[1] + ".tgz");
    if (!Files.exists(archive)) {
      pack(name + "@" + pin[1], archive);
    }
    return new NpmPackage(archive, pin[2]);
  }

  /** A file's text, by its path within the package. */
  String text(String path) throws IOException {
    try (var tar =
        new TarArchiveInputStream(new GZIPInputStream(new ByteArrayInputStream(bytes)))) {
      for (ArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        if (entry.getName().equals("package/" + path)) {
          return new String(tar.readAllBytes(), UTF_8);
        }
      }
    }
    throw new IOException(archive + " has no " + path);
  }

  JsonNode json(String path) throws IOException {
    return new ObjectMapper().readTree(text(path));
  }

  private static void pack(String version, Path archive) throws IOException {
    String npm = System.getProperty("os.name").startsWith("Windows") ? "npm.cmd" : "npm";
    String advice = "; put a copy of " + version + " at " + archive;
    int status;
    try {
      status =
          new ProcessBuilder(npm, "pack", "--loglevel=error", "--ignore-scripts", version)
              .directory(archive.toAbsolutePath().getParent().toFile())
              .inheritIO()
              .start()
              .waitFor();
    } catch (IOException e) {
      throw new IOException("cannot run npm" + advice, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while fetching " + version);
    }
    if (status != 0) {
      throw new IOException("npm could not fetch a package" + advice);
    }
  }
}
