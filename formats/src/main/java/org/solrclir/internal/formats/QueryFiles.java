package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.TerminalColours;
import org.solrclir.text.InputException;

/** The queries of request logs and of lists, with how often each was searched for. */
public final class QueryFiles {
  /** The most distinct queries that are held. When there are more, the rarer half is dropped. */
  public static final int MAX_QUERIES = 100_000;

  /** The longest query, which is the plugin's limit. */
  private static final int MAX_QUERY_CHARS = 2000;

  private static final int MAX_LINE_CHARS = 1 << 16;
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\uFEFF]+");

  private final Map<String, Long> searches = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private long tooLong;
  private long dropped;

  /** A query, and the number of searches for it. */
  public record Query(String text, long searches) {}

  private QueryFiles() {}

  /**
   * Reads Solr's logs, NCSA request logs, lists and tables. A file named {@code *.gz} is unpacked.
   *
   * @throws InputException if a file is malformed, or none has a query
   */
  public static QueryFiles read(List<Path> files) throws IOException {
    QueryFiles all = new QueryFiles();
    for (Path file : files) {
      try (BufferedReader in = new BufferedReader(new CutLines(open(file), MAX_LINE_CHARS))) {
        all.read(in, file.toString());
      } catch (ZipException | EOFException e) {
        throw new InputException(file.toString(), "is not a whole gzip file");
      }
    }
    all.warn(all.tooLong, "queries of more than %,d characters", MAX_QUERY_CHARS);
    all.warn(all.dropped, "the rarest queries, as there are more than %,d", MAX_QUERIES);
    if (all.searches.isEmpty()) {
      throw new InputException(
          String.join(", ", files.stream().map(Path::toString).toList()),
          "no queries; expected a log with the parameters of searches, or a query a line");
    }
    return all;
  }

  /** The distinct queries, the commonest first, and otherwise in the files' order. */
  public List<Query> queries() {
    return searches.entrySet().stream()
        .map(entry -> new Query(entry.getKey(), entry.getValue()))
        .sorted(Comparator.comparingLong(Query::searches).reversed())
        .toList();
  }

  /** What was left out or assumed, for the user to know. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private static BufferedReader open(Path file) throws IOException {
    if (!file.toString().endsWith(".gz") || Files.isDirectory(file)) {
      return CompiledLexicon.bundled().decoder().open(file);
    }
    InputStream packed = Files.newInputStream(file);
    try {
      return CompiledLexicon.bundled().decoder().open(new GZIPInputStream(packed), file.toString());
    } catch (IOException e) {
      packed.close();
      throw e;
    }
  }

  private void read(BufferedReader in, String source) throws IOException {
    String head = head(in);
    if (head.indexOf('\0') >= 0) {
      throw new InputException(source, "is not text; unpack it, or save it as CSV");
    }
    List<String> lines = head.lines().map(TerminalColours::strip).toList();
    if (lines.stream().anyMatch(RequestLog::isLogLine)) {
      for (String line; (line = in.readLine()) != null; ) {
        RequestLog.query(line).ifPresent(query -> add(query, 1));
      }
    } else {
      new QueryList(source, this::add, warnings::add).read(in, lines);
    }
  }

  /** The start of the text, which is left to be read again. */
  private static String head(BufferedReader in) throws IOException {
    CharBuffer head = CharBuffer.allocate(MAX_LINE_CHARS);
    in.mark(head.capacity() + 1);
    while (head.hasRemaining() && in.read(head) > 0) {
      // A read may stop short.
    }
    in.reset();
    return head.flip().toString();
  }

  private void add(String typed, long count) {
    String query = SPACES.matcher(typed).replaceAll(" ").strip();
    if (query.length() > MAX_QUERY_CHARS) {
      tooLong += count;
    } else if (!query.isEmpty() && count > 0) {
      searches.merge(query, count, Long::sum);
    }
    if (searches.size() > MAX_QUERIES) {
      for (Query rare : queries().subList(MAX_QUERIES / 2, searches.size())) {
        dropped += searches.remove(rare.text());
      }
    }
  }

  private void warn(long count, String which, int limit) {
    if (count > 0) {
      warnings.add(String.format(Locale.ROOT, "left out %,d searches for " + which, count, limit));
    }
  }
}
