package org.solrclir.internal.formats.glossary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.solrclir.internal.formats.glossary.Glossaries.read;
import static org.solrclir.internal.formats.glossary.Glossaries.spelled;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.text.InputException;

/** Files that would take much time or memory and give few rows. */
class GlossaryLimitsTest {
  private static final String HEAD = "中文,English,weight\n银行,bank,1\n";

  private static void assertRefused(String cause, String file) {
    String message =
        assertThrows(InputException.class, () -> read(file, OnError.SKIP)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void skipsBadRowsUpToALimit() throws IOException {
    String file = HEAD + "工单,ticket,7\n".repeat(50_000);
    assertEquals(50_000, read(file, OnError.SKIP).report().skipped().count());
    assertRefused(
        "line 50003: the limit is 50000 bad rows; the first is terms, line 3", file + "云,cloud,7");
  }

  @Test
  void passesOverRowsUpToALimit() {
    assertRefused(
        "line 500003: the limit is 500000 rows that are passed over",
        HEAD + "云,\n".repeat(500_001));
  }

  @Test
  void givesUpOnTooManyWronglyQuotedLines() {
    assertRefused("line 10003: a quotation mark", HEAD + "\"工\"单,ticket\n".repeat(10_001));
  }

  @Test
  void givesUpWhereEveryLineOpensAQuotationThatNeverEnds() {
    String line = "x\",\"" + "y".repeat(1000) + "\n";
    assertRefused("as in too many lines before", HEAD + line.repeat(2000));
  }

  @Test
  void readsOnAfterAnUnclosedQuotationMarkInALargeFile() throws IOException {
    String filler = ("# " + "x".repeat(1000) + "\n").repeat(2000);
    GlossaryReader reader = read(HEAD + "云,\"cloud\n" + filler + "工单,ticket", OnError.SKIP);
    assertEquals("银行=bank + 工单=ticket", spelled(reader));
    assertEquals(1, reader.report().skipped().count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"银行,bank", "银行 => bank", "銀行 银行 [yin2 hang2] /bank/"})
  void refusesAnOverlongLine(String line) {
    assertRefused(
        "line 3: the limit is 1048576 characters in a line",
        (line + "\n").repeat(2) + line + "/a".repeat(1 << 19));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"zh\":\"银行\",\"en\":\"bank\"},{\"zh\":\"工单\",\"en\":\"ticket\"}]",
        "{\n  \"银行\": \"bank\",\n  \"工单\": \"ticket\"\n}",
        "[[\"银行\", \"bank\"]]"
      })
  void refusesJson(String file) {
    assertRefused("JSON is no format", file);
  }

  @Test
  void aTermMayStartWithABracket() throws IOException {
    assertEquals("[银行]=bank", spelled(read("[银行]\tbank")));
  }
}
