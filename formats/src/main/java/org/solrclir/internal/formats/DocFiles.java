package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.text.InputException;

/** The documents in a JSON Lines, CSV, TSV, text or HTML file, or in a folder of such files. */
public final class DocFiles implements DocSource {
  /** The largest text or HTML file, which is read whole. */
  private static final int MAX_MEGABYTES = 64;

  private static final Set<String> JSON = Set.of("jsonl", "ndjson", "json");
  private static final Set<String> TABLE = Set.of("csv", "tsv", "tab");
  private static final Set<String> HTML = Set.of("html", "htm", "xhtml");
  private static final Set<String> TEXT = Set.of("txt", "text", "md", "rst");

  private final Path path;
  private final boolean checked;

  /** The documents at this path. */
  public DocFiles(Path path) {
    this(path, true);
  }

  private DocFiles(Path path, boolean checked) {
    this.path = path;
    this.checked = checked;
  }

  /**
   * The documents at this path, for a reader that does not index them: a record may be empty or
   * repeat an id, and so reading takes no more memory for many records than for few.
   */
  public static DocFiles unchecked(Path path) {
    return new DocFiles(path, false);
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    DocRecords.Check check = checked ? DocRecords.Check.indexable() : doc -> Optional.empty();
    if (!Files.isDirectory(path)) {
      read(path, String.valueOf(path.getFileName()), check, visitor);
      return;
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(path.toRealPath())) {
      Path root = path.toRealPath();
      files =
          all.filter(Files::isRegularFile)
              .map(root::relativize)
              .filter(DocFiles::isDocument)
              .sorted()
              .toList();
    }
    for (Path file : files) {
      read(path.resolve(file), file.toString().replace(File.separatorChar, '/'), check, visitor);
    }
  }

  private static boolean isDocument(Path relative) {
    for (Path part : relative) {
      if (part.toString().startsWith(".")) {
        return false;
      }
    }
    return Stream.of(JSON, TABLE, HTML, TEXT).anyMatch(kind -> kind.contains(extension(relative)));
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static void read(Path file, String name, DocRecords.Check check, Visitor visitor)
      throws IOException {
    String extension = extension(file);
    if (HTML.contains(extension) || TEXT.contains(extension)) {
      String text =
          WholeFile.read(file, MAX_MEGABYTES).text().lines().collect(Collectors.joining("\n"));
      String title = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
      visitor.visit(
          HTML.contains(extension) ? page(name, title, text) : new Doc(name, title, text.strip()));
      return;
    }
    DocRecords records = new DocRecords(file.toString(), name, check, visitor);
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      if (JSON.contains(extension)) {
        records.readJson(in);
      } else if (TABLE.contains(extension)) {
        records.readTable(in);
      } else {
        throw new InputException(
            file.toString(), "name a .jsonl, .csv, .tsv, .txt or .html file, or a folder of them");
      }
    }
  }

  private static Doc page(String id, String fileTitle, String html) {
    Document page = Jsoup.parse(html);
    // A blank line between blocks ends a sentence, as a heading has no full stop to do it.
    String paragraphEnd = "\uE000";
    page.body()
        .select("p,div,li,td,th,dt,dd,pre,h1,h2,h3,h4,h5,h6")
        .forEach(block -> block.appendText(paragraphEnd));
    String text = page.body().text().replaceAll("(\\s*" + paragraphEnd + ")+\\s*", "\n\n").strip();
    return new Doc(id, page.title().isBlank() ? fileTitle : page.title(), text);
  }
}
