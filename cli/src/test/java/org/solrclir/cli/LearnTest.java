package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.alignment.LexiconLearner;
import org.solrclir.internal.formats.TranslationMemory;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

class LearnTest {
  private static final String PAIRS =
      """
      Open Starwave to see your files.\t打开星澜查看你的文件。
      Starwave keeps every version.\t星澜保留每个版本。
      Install Starwave on the server.\t在服务器上安装星澜。
      Delete the file.\t删除文件。
      The server starts a warm standby.\t服务器启动温备。
      Every warm standby needs a password.\t每个温备都需要密码。
      Delete the old warm standby.\t删除旧的温备。
      Change the password.\t修改密码。
      """;

  @TempDir private Path folder;

  private Path file(String text, Charset charset) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "memory", ""), text, charset);
  }

  private List<SentencePair> read(String text, Charset charset) throws IOException {
    List<SentencePair> pairs = new ArrayList<>();
    TranslationMemory.read(file(text, charset), pairs::add);
    return pairs;
  }

  @Test
  void learnsNewTermsFromAFewPairsAndTranslatesWithThem() throws IOException {
    String out = Outcome.of("learn", file(PAIRS, UTF_8)).out();
    List<LexiconRow> rows = LexiconFile.read(new BufferedReader(new StringReader(out)), "out");
    List<String> pairs = rows.stream().map(row -> row.chinese() + " " + row.english()).toList();
    assertTrue(pairs.containsAll(List.of("星澜 Starwave", "温备 warm standby", "密码 password")), out);
    assertFalse(pairs.contains("星 Starwave"), out);
    double last = 0.9;
    for (LexiconRow row : rows) {
      assertTrue(row.weight() > 0 && row.weight() <= last && !row.evidence().isEmpty(), out);
      assertEquals(Region.CN, row.region());
      last = row.weight();
    }
    Outcome translated = Outcome.of("translate", "--lexicon", file(out, UTF_8), "安装星澜");
    assertTrue(translated.out().contains("星澜 [Starwave"), translated.toString());
  }

  @Test
  void readsColumnsInEitherOrderOrByName() throws IOException {
    List<SentencePair> plain = read(PAIRS, UTF_8);
    assertEquals(plain, read(PAIRS.replaceAll("(.*)\t(.*)", "$2\t$1"), Charset.forName("GB18030")));
    assertEquals(
        plain,
        read(
            "Title\nnote\tChinese\tEnglish\n" + PAIRS.replaceAll("(.*)\t(.*)", "ok\t$2\t$1"),
            UTF_8));
  }

  @Test
  void readsTmxWithInlineTagsAndLanguageVariants() throws IOException {
    String tmx =
        """
        <?xml version="1.0"?><!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><body><tu>
        <tuv xml:lang="zh-Hant-HK"><seg>開啟<bpt i="1">{b}x</bpt>檔案<ept i="1">y</ept></seg></tuv>
        <tuv xml:lang="ja"><seg>開く</seg></tuv>
        <tuv lang="EN-GB"><seg>Open<ph>br</ph><hi>files</hi></seg></tuv>
        </tu></body></tmx>
        """;
    assertEquals(List.of(new SentencePair("Open files", "開啟檔案", Region.HK)), read(tmx, UTF_8));
  }

  @Test
  void whatAWebPageLeavesInTextIsNoWord() throws IOException {
    List<SentencePair> pair = List.of(new SentencePair("a café & bar", "咖啡馆", Region.ANY));
    assertEquals(pair, read("```tsv\na&nbsp;caf&eacute; &amp; bar\t咖啡馆\n```", UTF_8));
    assertEquals(pair, read("msgid\u00A0\"a café & bar\"\nmsgstr\u00A0\"咖啡馆\"", UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red apple\t红苹果\nLONG\t长\n",
        "msgid \"red apple\"\nmsgstr \"红苹果\"\n\nmsgid \"LONG\"\nmsgstr \"长\"",
        "<tmx><tu><tuv lang='en'><seg>red apple</seg></tuv><tuv lang='zh'><seg>红苹果</seg></tuv></tu>"
            + "<tu><tuv lang='en'><seg>LONG</seg></tuv><tuv lang='zh'><seg>长</seg></tuv></tu></tmx>"
      })
  void aHugeSegmentIsDroppedByItsLengthAndCounted(String memory) throws IOException {
    String huge = memory.replace("LONG", "long ".repeat(21_000));
    assertEquals(List.of(new SentencePair("red apple", "红苹果", Region.ANY)), read(huge, UTF_8));
    String err = Outcome.of("learn", file(huge, UTF_8)).err();
    assertTrue(err.contains("1 sentence pairs, and 1 left out"), err);
  }

  @Test
  void theLearnerGoesByLengthBeforeItCountsWords() {
    String twoWords = "red" + " ".repeat(12_000) + "apple";
    assertFalse(LexiconLearner.forIndex().add(new SentencePair(twoWords, "红苹果", Region.ANY)));
  }

  @Test
  void resolvesNoEntity() throws IOException {
    String tmx =
        "<!DOCTYPE tmx [<!ENTITY e SYSTEM '%s'>]><tmx><tu><tuv><seg>&e;</seg></tuv></tu></tmx>"
            .replace("%s", file("text", UTF_8).toUri().toString());
    Outcome outcome = Outcome.of("learn", file(tmx, UTF_8));
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().contains("line 1: bad XML"), outcome.err());
  }

  @Test
  void readsTheLiveEntriesOfAPoFileInItsCharset() throws IOException {
    String po =
        """
        msgid ""
        msgstr "Language: zh_TW\\n"
        "Content-Type: text/plain; charset=Big5\\n"

        #, c-format, fuzzy
        msgid "Close"
        msgstr "開啟"

        #, fuzzy
        #~ msgid "Old"
        #~ msgstr "舊"

        msgctxt "menu"
        msgid "_Allow "
        "\\"all\\""
        msgstr "許可(_A)"

        msgid "%d file"
        msgid_plural "%d files"
        msgstr[0] "%d 個檔案"

        msgid "Untranslated"
        msgstr ""
        """;
    assertEquals(
        List.of(
            new SentencePair("Allow \"all\"", "許可", Region.TW),
            new SentencePair("file", "個檔案", Region.TW)),
        read(po, Charset.forName("Big5")));
  }

  @Test
  void namesTheFaultInABadFile() throws IOException {
    Map<String, String> faults =
        Map.of(
            "是的，它是熊猫。\n",
            "no English with its Chinese",
            "only English\n",
            "no English with its Chinese",
            "a\t甲\nb\t乙\tc\n",
            "line 2: more than two columns",
            "msgid \"a\"\nmsgstr 甲\n",
            "line 2: expected msgid or msgstr");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Outcome outcome = Outcome.of("learn", file(fault.getKey(), UTF_8));
      assertEquals(1, outcome.status());
      assertTrue(outcome.err().contains(fault.getValue()), outcome.err());
    }
  }

  @Test
  void whatIsLearnedFromOneManualImprovesSearchInAnother() throws IOException {
    Path memory = TestData.folder("parallel").resolve("python-docs.tsv");
    Path learned = file(Outcome.of("learn", memory).out(), UTF_8);
    Path tldr = TestData.folder("tldr");
    Outcome before = Outcome.of("eval", tldr, "--strategy", "weighted");
    Outcome after = Outcome.of("eval", tldr, "--strategy", "weighted", "--lexicon", learned);
    double gain = after.figure("weighted", 4) - before.figure("weighted", 4);
    assertTrue(gain >= 0.7, before.out() + after.out());
  }
}
