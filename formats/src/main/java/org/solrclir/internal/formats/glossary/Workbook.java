package org.solrclir.internal.formats.glossary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.solrclir.internal.text.Rows;
import org.solrclir.text.InputException;

/** Reads each visible sheet of an .xlsx workbook as a table. */
final class Workbook {
  private static final int MAX_UNPACKED_MEGABYTES = 128;

  /** The library keeps every distinct text in memory. This is four for each row of a full layer. */
  private static final int MAX_STRINGS = 2_000_000;

  private static final Pattern CELL_BEYOND_EXCEL = Pattern.compile("\\sr=[\"'][A-Za-z$]{4}");
  private static final Pattern SHARED_STRING = Pattern.compile("[<:]si[\\s/>]");
  private static final Pattern STRING_REFERENCE =
      Pattern.compile("\\st=[\"']s[\"'][^<>]{0,200}>\\s*<(?:\\w+:)?v>\\s*(\\d{1,18})");

  /** How a workbook writes a control character. */
  private static final Pattern CONTROL = Pattern.compile("_x00[01]\\p{XDigit}_");

  private Workbook() {}

  static boolean isWorkbook(byte[] file) {
    return isOfType(file, ReadableWorkbook::isOOXMLZipHeader)
        || isOfType(file, ReadableWorkbook::isOLE2Header);
  }

  private static boolean isOfType(byte[] file, Predicate<byte[]> signature) {
    return signature.test(Arrays.copyOf(file, 8));
  }

  static void read(byte[] file, Entries entries) throws InputException {
    if (isOfType(file, ReadableWorkbook::isOLE2Header)) {
      throw new InputException(
          entries.source(),
          "is an .xls workbook, or has a password; save it as .xlsx or CSV, with no password");
    }
    try {
      checkParts(file, entries.source());
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true))) {
        for (Sheet sheet : book.getSheets().toList()) {
          read(sheet, entries.ofSheet(sheet.getName()));
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with unchecked exceptions of many types.
      throw new InputException(
          entries.source(),
          "is damaged, or a zip file but no .xlsx workbook ("
              + e.getMessage()
              + "); save it as .xlsx or CSV");
    }
  }

  /**
   * Unpacks every part, since a zip's own sizes can be wrong. The library allocates as much as a
   * cell's address or a string's number says, so those are checked too.
   */
  private static void checkParts(byte[] file, String source) throws IOException {
    long strings = 0;
    long lastString = -1;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(file)).get()) {
      long left = MAX_UNPACKED_MEGABYTES << 20;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
        if (part.getMethod() != ZipEntry.DEFLATED && part.getMethod() != ZipEntry.STORED) {
          throw new IOException("unknown compression");
        }
        try (InputStream in = zip.getInputStream(part)) {
          String overlap = "";
          for (int n; (n = in.readNBytes(buffer, 0, buffer.length)) > 0; ) {
            left -= n;
            if (left < 0 || part.getSize() > MAX_UNPACKED_MEGABYTES << 20) {
              throw new InputException(
                  source, "unpacks to more than the limit of " + MAX_UNPACKED_MEGABYTES + " MB");
            }
            String xml = overlap + new String(buffer, 0, n, StandardCharsets.ISO_8859_1);
            if (!find(CELL_BEYOND_EXCEL, "r=", xml).isEmpty()) {
              throw new IOException("a cell is beyond the last column");
            }
            strings += find(SHARED_STRING, "si", xml).size();
            for (MatchResult number : find(STRING_REFERENCE, "t=", xml)) {
              lastString = Math.max(lastString, Long.parseLong(number.group(1)));
            }
            overlap = xml.substring(Math.max(0, xml.length() - 256));
          }
        }
      }
    }
    if (lastString >= strings) {
      throw new IOException("a cell's text is missing");
    }
    if (lastString >= MAX_STRINGS) {
      throw new InputException(source, "the limit is " + MAX_STRINGS + " different texts");
    }
  }

  /**
   * The matches of a pattern whose second and third characters are {@code literal}. Looking for
   * that first is several times quicker than trying the pattern at every position.
   */
  private static List<MatchResult> find(Pattern pattern, String literal, String xml) {
    List<MatchResult> found = new ArrayList<>();
    Matcher matcher = pattern.matcher(xml);
    for (int at = xml.indexOf(literal, 1); at > 0; at = xml.indexOf(literal, at + 1)) {
      if (matcher.region(at - 1, xml.length()).lookingAt()) {
        found.add(matcher.toMatchResult());
      }
    }
    return found;
  }

  private static void read(Sheet sheet, Entries entries) throws IOException {
    if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
      entries.warn(1, "the sheet is hidden, and was not read");
      return;
    }
    try (Stream<Row> stream = sheet.openStream()) {
      Iterator<Rows.Row> rows =
          stream.map(Workbook::cells).filter(row -> !row.isEmpty()).iterator();
      List<Rows.Row> head = new ArrayList<>();
      while (rows.hasNext() && head.size() < Sample.ROWS) {
        head.add(rows.next());
      }
      boolean versioned = head.stream().anyMatch(VersionedTable::isHeader);
      if (!versioned
          && !rows.hasNext()
          && head.stream()
              .noneMatch(row -> Sample.hasPair(row) || GlossaryTable.isTermsHeader(row))) {
        if (!head.isEmpty()) {
          entries.warn(head.get(0).line(), "the sheet has " + Entries.NO_PAIR);
        }
        return;
      }
      Table table = versioned ? new VersionedTable(entries) : new GlossaryTable(entries);
      for (Rows.Row row : head) {
        table.visit(row, true);
      }
      while (rows.hasNext()) {
        table.visit(rows.next(), true);
      }
      table.end();
    }
  }

  private static Rows.Row cells(Row row) {
    return Rows.Row.of(
        row.getRowNum(), row.stream().limit(Sample.MAX_COLUMNS).map(Workbook::text).toList());
  }

  /** A failed formula, such as a lookup's #N/A, is an empty cell. */
  private static String text(Cell cell) {
    return cell == null
            || cell.getType() == CellType.ERROR
            || (cell.getType() == CellType.FORMULA && cell.getText().matches("#[A-Z/0]+[!?]?"))
        ? ""
        : CONTROL.matcher(cell.getText()).replaceAll(" ");
  }
}
