package org.solrclir.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.lexicon.CompiledLexicon;

/** Writes the bundled lexicon into a build folder's classes, unless it is up to date. */
public final class BundledLexiconBuild {
  /** The classes and lists that have a say in what the lexicon holds. */
  private static final Pattern COMPILER =
      Pattern.compile(
          "solrclir.(dictionaries|model|text|lexicon|segment|names|phrases).[^.]+\\.(class|tsv)$");

  private BundledLexiconBuild() {}

  /** Takes the build folder. The property {@code cedict.file} may name a copy of CC-CEDICT. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path target = Path.of(args[0]);
    Path output = target.resolve("classes").resolve(CompiledLexicon.BUNDLED_RESOURCE);
    String local = System.getProperty("cedict.file", "");
    String cedict =
        local.isEmpty() ? CedictDownload.text(target) : Files.readString(Path.of(local));

    Path stamp = target.resolve("lexicon.inputs");
    String inputs = Resources.sha256((cedict + fingerprintOfClassPath()).getBytes(UTF_8));
    if (Files.exists(output) && Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
      return;
    }
    System.err.println("Compiling the bundled lexicon");
    Files.deleteIfExists(stamp);
    Files.createDirectories(output.getParent());
    try (Reader ecdict = Resources.open("ecdict.csv");
        OutputStream out = Files.newOutputStream(output)) {
      new LexiconAssembly(new Cedict(cedict), new Ecdict(ecdict)).write(out);
    }
    Files.writeString(stamp, inputs);
  }

  /** The project's own classes by their content, and the pinned jars by their names. */
  private static String fingerprintOfClassPath() throws IOException {
    SortedSet<String> parts = new TreeSet<>();
    for (String element : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(element);
      if (Files.isDirectory(path)) {
        addClasses(path, parts);
      } else if (path.getFileName().toString().startsWith("clir-")) {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          addClasses(jar.getPath("/"), parts);
        }
      } else {
        parts.add(path.getFileName().toString());
      }
    }
    return parts.toString();
  }

  private static void addClasses(Path root, Set<String> hashes) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(f -> COMPILER.matcher(f.toString()).find()).toList()) {
        hashes.add(Resources.sha256(Files.readAllBytes(file)));
      }
    }
  }
}
