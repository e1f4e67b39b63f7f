package org.solrclir.internal.formats.glossary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.solrclir.internal.formats.glossary.Glossaries.lines;
import static org.solrclir.internal.formats.glossary.Glossaries.read;
import static org.solrclir.internal.formats.glossary.Glossaries.spelled;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.text.InputException;

class GlossaryFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "纽巴伦, 新百伦 => new balance¦纽巴伦=new balance + 新百伦=new balance",
        "`# brands\ntv, television\nnike=>耐克,nike\n云盘,drive`¦耐克=nike + 云盘=drive",
        "云盘, cloud drive, network disk¦云盘=cloud drive + 云盘=network disk",
        "纽巴伦,新百伦,new balance¦纽巴伦=new balance + 新百伦=new balance",
        "苹果 => Apple\\, Inc., fruit|0.5¦苹果=Apple, Inc. + 苹果=fruit*0.5",
        "雲盤 云盘 [yun2 pan2] /cloud drive/network disk/¦云盘=cloud drive + 云盘=network disk",
        "`#! version=1\n書 书 [shu1] /book; letter/CL:本[ben3]/to write (formal)/\n旹 旹 [shi2] /variant of 時|时[shi2]/`¦书=book + 书=letter + 书=write"
      })
  void readsSynonymsAndCedict(String file, String rows) throws IOException {
    assertEquals(rows, spelled(read(file)));
  }

  @Test
  void namesBadSynonymsAndCedictLines() throws IOException {
    assertEquals(
        List.of(2L, 3L),
        lines(read("云盘 => drive\n甲 => a => b\n乙 =>", OnError.SKIP).report().skipped()));
    assertEquals(
        List.of(2L), lines(read("書 书 [shu1] /book/\n书 book", OnError.SKIP).report().skipped()));
  }

  @ParameterizedTest
  @CsvSource({"martif, termEntry, langSet, tig", "tbx, conceptEntry, langSec, termSec"})
  void readsTbx(String root, String concept, String language, String term) throws IOException {
    String file =
        """
        <?xml version="1.0"?><!DOCTYPE ROOT SYSTEM "absent.dtd">
        <ROOT><text><body><CONCEPT>
        <LANG xml:lang="en-US"><TERM><term>work <hi>order</hi></term></TERM><TERM><term>ticket</term></TERM>
        <TERM><term>chit</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></TERM></LANG>
        <LANG xml:lang="ja"><TERM><term>作業指示</term></TERM></LANG>
        <LANG xml:lang="zh-Hant"><TERM><term>工單</term></TERM></LANG>
        </CONCEPT></body></text></ROOT>
        """
            .replace("ROOT", root)
            .replace("CONCEPT", concept)
            .replace("LANG", language)
            .replace("TERM", term);
    assertEquals("工單=work order@TW + 工單=ticket@TW", spelled(read(file)));
    String entity =
        file.replace("SYSTEM \"absent.dtd\"", "[<!ENTITY t \"ticket\">]")
            .replace(">ticket<", ">&t;<");
    assertRefused(entity.getBytes(StandardCharsets.UTF_8), "line 3: bad XML");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \\%o", "UTF-8, \\x%x", "Big5, \\%o"})
  void readsEscapedBytesInPo(String charset, String escape) throws IOException {
    StringBuilder escaped = new StringBuilder();
    for (byte b : "許可".getBytes(Charset.forName(charset))) {
      escaped.append(String.format(Locale.ROOT, escape, b & 0xFF));
    }
    escaped.insert(4, "\"\n\"");
    String file =
        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset="
            + charset
            + "\\n\"\n\nmsgid \"licence\"\nmsgstr \""
            + escaped
            + "\"\n";
    assertEquals("許可=licence", spelled(read(file)));
  }

  @Test
  void readsALargeTmxUnderTheLimitsOfNewJdks() throws IOException {
    String codes = "<bpt>&lt;b&gt;</bpt><ept>&lt;/b&gt;</ept>".repeat(10);
    String unit =
        "<tu><tuv xml:lang='en'><seg>bank"
            + codes
            + "</seg></tuv><tuv xml:lang='zh'><seg>银行</seg></tuv></tu>\n";
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertEquals(
          Collections.nCopies(6000, new LexiconRow("银行", "bank", 1)),
          read("<tmx><body>" + unit.repeat(6000) + "</body></tmx>").rows());
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void readsEveryVisibleSheetOfAWorkbook() throws IOException {
    GlossaryReader reader = read(workbook(), OnError.SKIP);
    assertEquals(
        "工单=work order*0.5 + 工单=ticket*0.5 + 云盘=cloud drive + 新百伦=New Balance", spelled(reader));
    assertRefused(workbook(), "terms, sheet '术语', line 6: the weight");
  }

  @Test
  void refusesWhatIsNoWorkbookOrTooLarge() throws IOException {
    assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae100"), ".xls workbook");
    assertRefused(Arrays.copyOf(workbook(), 900), "is damaged");
    assertRefused(zip("<doc/>", 1), "no .xlsx workbook");
    assertRefused(zip(" ".repeat(1 << 20), 129), "limit of 128 MB");
    assertRefused(zip("<c r=\"ZZZZZZ1\"/>", 1), "beyond the last column");
    assertRefused(zip("<si/><c t=\"s\"><v>2000000000</v></c>", 1), "text is missing");
    assertRefused(
        zip("<si/>".repeat(2_000_001) + "<c t=\"s\"><v>2000000</v></c>", 1),
        "2000000 different texts");
    assertRefused(
        "<?xml version='1.0'?><mtf/>".getBytes(StandardCharsets.UTF_8), "neither TBX nor TMX");
  }

  private static byte[] workbook() throws IOException {
    try (InputStream in = GlossaryFormatsTest.class.getResourceAsStream("terms.xlsx")) {
      return in.readAllBytes();
    }
  }

  private static byte[] zip(String text, int times) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("part.xml"));
      for (int i = 0; i < times; i++) {
        zip.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    return file.toByteArray();
  }

  private static void assertRefused(byte[] file, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(file, OnError.FAIL)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
