package org.solrclir.internal.formats.glossary;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.solrclir.internal.formats.PairVisitor;
import org.solrclir.internal.formats.PoFile;
import org.solrclir.internal.formats.TmxFile;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.internal.formats.XmlFile;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

/**
 * Reads glossaries into lexicon rows: tables as text or in workbooks, lexicon files, Solr's
 * synonyms, CC-CEDICT's lines, TBX, TMX and PO. It tells them apart by their content.
 */
public final class GlossaryReader {
  /** The most rows from all the files together. */
  public static final int MAX_ROWS = 500_000;

  /** The largest file, which has room for the most rows with their evidence. */
  private static final int MAX_MEGABYTES = 256;

  private static final int HEAD_CHARS = 1 << 16;
  private static final int HEAD_LINES = 200;
  private static final Pattern TMX = Pattern.compile("<tmx[\\s>]");

  /** An object or an array of strings, whose commas would otherwise make it a table. */
  private static final Pattern JSON =
      Pattern.compile(
          "[\\s\\[]*+\\{\\s*+\"[^\"]*+\"\\s*+:|\\s*+\\[[\\s\\[]*+\"[^\"]*+\"\\s*+[,\\]]");

  private final List<LexiconRow> rows = new ArrayList<>();
  private final Report report = new Report();
  private final OnError onError;

  /** A reader with no rows yet. */
  public GlossaryReader(OnError onError) {
    this.onError = onError;
  }

  /** The rows of the files that were read, in order. */
  public List<LexiconRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** What was left out of those files, and what may have been misread. */
  public Report report() {
    return report;
  }

  /** Adds the rows of a file. */
  public void read(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InputException(file.toString(), "no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      read(in, file.toString());
    }
  }

  /** Adds the rows of a stream, and leaves it open. */
  public void read(InputStream in, String source) throws IOException {
    read(new WholeFile(in, source, MAX_MEGABYTES));
  }

  /**
   * Adds the rows of a file that is in memory.
   *
   * @throws InputException if the file is unreadable or beyond a limit, or has a bad row that is
   *     not to be skipped
   */
  private void read(WholeFile file) throws IOException {
    Entries entries = new Entries(file.source(), onError, rows, report);
    if (Workbook.isWorkbook(file.bytes())) {
      Workbook.read(file.bytes(), entries);
      return;
    }
    String text = file.text(Characters::hasHan);
    String head = text.substring(0, Math.min(HEAD_CHARS, text.length()));
    List<String> lines =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .limit(HEAD_LINES)
            .toList();
    PairVisitor pairs =
        (line, pair) -> entries.addIfTerms(line, pair.chinese(), pair.english(), 1, pair.region());
    if (JSON.matcher(head).lookingAt()) {
      throw new InputException(
          file.source(),
          "JSON is no format of a glossary; save the terms as CSV, or load a backup with clir copy");
    } else if (VersionedTable.isIn(text)) {
      TextRows.read(text, entries, new VersionedTable(entries));
    } else if (XmlFile.isXml(head) && TMX.matcher(head).find()) {
      TmxFile.read(text, file.source(), pairs);
    } else if (XmlFile.isXml(head)) {
      TbxFile.read(text, entries);
    } else if (PoFile.isPo(head)) {
      new PoFile(file.source(), pairs).read(new BufferedReader(new StringReader(text)));
    } else if (CedictLines.areIn(lines)) {
      TextRows.lines(text, file.source(), (line, entry) -> CedictLines.read(line, entry, entries));
    } else if (SynonymLines.areIn(text, lines, file.source())) {
      SynonymLines.read(text, entries);
    } else {
      TextRows.read(text, entries, new GlossaryTable(entries));
    }
  }
}
