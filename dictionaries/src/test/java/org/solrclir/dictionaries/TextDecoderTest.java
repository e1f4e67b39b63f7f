package org.solrclir.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.TextDecoder;
import org.solrclir.text.InputException;

class TextDecoderTest {
  private static final TextDecoder DECODER = CompiledLexicon.bundled().decoder();

  private static String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    DECODER.open(new ByteArrayInputStream(bytes), "input").transferTo(text);
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 银行\tbank 𠮷",
    "UTF-8, café naïve",
    "UTF-16LE, 银行\tbank",
    "UTF-16BE, 银行\tbank",
    "UTF-16, 银行利率",
    "x-UTF-16LE-BOM, 银行\tbank",
    "GB18030, 机器翻译\tmachine translation",
    "GB18030, 機器翻譯軟體\tmachine translation",
    "GB18030, 模式\tpattern",
    "Big5, 機器翻譯軟體\tmachine translation",
    "Big5, 銀行\tbank",
    "windows-1252, the café was closed and so we didn’t stay"
  })
  void readsEachEncoding(String charset, String text) throws IOException {
    assertEquals(text, decode(text.getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GB18030", "Big5"})
  void readsALongFileInEachChineseEncoding(String charset) throws IOException {
    String text = "我們今天在圖書館學習機器翻譯的方法。\tWe study translation.\n".repeat(20);
    assertEquals(text, decode(text.getBytes(Charset.forName(charset))));
  }

  @Test
  void dropsTheByteOrderMark() throws IOException {
    assertEquals("银行", decode("\uFEFF银行".getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GB18030", "UTF-16LE"})
  void streamsFilesThatStartWithMuchAscii(String charset) throws IOException {
    String text = "plain line\n".repeat(20_000) + "机器翻译，信息检索\n".repeat(20_001);
    assertEquals(text, decode(text.getBytes(Charset.forName(charset))));
  }

  @Test
  @Timeout(60)
  void aTypedLineIsReadBeforeTheNext() throws IOException {
    try (PipedOutputStream keyboard = new PipedOutputStream();
        BufferedReader in = DECODER.openLive(new PipedInputStream(keyboard), "input")) {
      for (String line : List.of("bank", "银行", "熊猫")) {
        keyboard.write((line + '\n').getBytes(UTF_8));
        assertEquals(line, in.readLine());
      }
    }
  }

  @Test
  void refusesDamagedBytesWithTheirLine() {
    byte[] bytes = "银行\tbank\n利率\trate\n?\tx\n".getBytes(UTF_8);
    bytes[bytes.length - 4] = (byte) 0xFF;
    String message = assertThrows(InputException.class, () -> decode(bytes)).getMessage();
    assertTrue(message.startsWith("input, line 3:"), message);
  }
}
