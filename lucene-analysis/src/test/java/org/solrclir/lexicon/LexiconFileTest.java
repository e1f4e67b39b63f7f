package org.solrclir.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

class LexiconFileTest {
  private static final List<LexiconRow> ROWS =
      List.of(
          new LexiconRow("C#语言", "C# language", 1),
          new LexiconRow("行程", "process", 0.5, Region.TW, ""));

  private static List<LexiconRow> read(String text) throws IOException {
    return LexiconFile.read(new BufferedReader(new StringReader(text)), "terms");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C#语言\tC# language\n行程\tprocess\t0.5\tTW\n",
        "C#语言\tC# language\t\t\r\n\t\t\t\r\n行程 \t process\t0.5\ttw",
        "C#语言,C# language\n\"行程\",\"process\",0.5,TW\n",
        "C#语言;C# language;;\n行程;process;0,5;TW\n",
        "sep=|\nC#语言|C# language\n行程|process|50%|TW\n",
        "# 我的, 词表\nC#语言\tC# language\n# more\n行程\tprocess\t.5\tTW\n",
        "术语表\n中文\t英文\t权重\t地区\nC#语言\tC# language\n行程\tprocess\t0.5\tTW\n",
        "My terms\n"
            + "Region\tEnglish\tChinese\tWeight\tNote\n"
            + "\tC# language\tC#语言\n"
            + "TW\tprocess\t行程\t0.5\tchecked\n"
      })
  void readsEveryOrdinaryLayoutAlike(String text) throws IOException {
    assertEquals(ROWS, read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "利率|no English",
        "rate\t利率|no Chinese",
        "利率\trate\t1.5|from 0 to 1",
        "利率\trate\tNaN|not a number",
        "利率\trate\t1\tUS|unknown region",
        "利率\trate\t1\tCN\textra|need a header",
        "# clir-lexicon 3: chinese english|newer"
      })
  void namesTheBadRow(String row, String cause) {
    String message =
        assertThrows(InputException.class, () -> read("银行\tbank\n\n" + row + "\n")).getMessage();
    assertTrue(message.startsWith("terms, line 3:") && message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", ";", "|", "，"})
  void commasInATitleOrInCellsAreNoSeparators(String separator) throws IOException {
    assertEquals(
        List.of(new LexiconRow("银行", "bank", 1), new LexiconRow("后进先出", "last in, first out", 1)),
        read("My terms, March\n\n银行/bank\n后进先出/last in, first out\n行程/process\n"
                .replace("/", separator))
            .subList(0, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"chinese\tenglish\tonly", "# clir-lexicon 1: chinese english only"})
  void versionOneIgnoresAColumnNamedOnly(String header) throws IOException {
    assertEquals(List.of(new LexiconRow("银行", "bank", 1)), read(header + "\n银行\tbank\tboth"));
  }

  @Test
  void aTabOutranksCommasOnEveryLine() throws IOException {
    assertEquals(
        List.of(new LexiconRow("等等", "so on, so forth, etc", 1)), read("等等\tso on, so forth, etc"));
  }

  @Test
  void doesNotTakeAnEntryWithoutEnglishForATitle() {
    assertTrue(
        assertThrows(InputException.class, () -> read("利率\n银行\tbank\n"))
            .getMessage()
            .contains("line 1"));
  }

  @Test
  void writesWhatItReadsAndNoFormula() throws IOException {
    List<LexiconRow> rows = new ArrayList<>(ROWS);
    rows.add(new LexiconRow("#标签", "=cmd()", 0, Region.ANY, "'@seen, twice"));
    rows.add(new LexiconRow("引号", "\"quoted\"", 0.125));
    StringBuilder text = new StringBuilder();
    LexiconFile.write(rows, text);
    assertEquals(rows, read(text.toString()));
    assertFalse(text.toString().contains("\t="));
  }

  @Test
  void readsFullWidthCellsAndDropsColourCodes() throws IOException {
    String file = "\u001B[32m银行\u001B[0m\tbank\t０．７５\tＣＮ";
    assertEquals(
        List.of(new LexiconRow("银行", "bank", 0.75, Region.CN, "")),
        LexiconFile.read(new BufferedReader(new StringReader(file)), "file"));
  }
}
