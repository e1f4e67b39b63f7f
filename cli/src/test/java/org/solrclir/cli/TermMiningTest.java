package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;

/** Mining by surface patterns, through the command and with the bundled lexicon. */
class TermMiningTest {
  private static final Pattern BRACKET = Pattern.compile("\\s*[（(]([^（()）,，]*)[^（()）]*[)）]");

  @TempDir Path folder;

  private static List<LexiconRow> rows(Outcome outcome) throws IOException {
    assertEquals(0, outcome.status(), outcome.err());
    return LexiconFile.read(new BufferedReader(new StringReader(outcome.out())), "the output");
  }

  private static Set<String> pairs(Outcome outcome) throws IOException {
    return rows(outcome).stream()
        .map(row -> row.chinese() + "=" + row.english() + "/" + row.region())
        .collect(Collectors.toSet());
  }

  @Test
  void aFewSentencesTeachTheirTermsAndNoRemarks() throws IOException {
    Path text =
        Files.writeString(
            folder.resolve("news.txt"),
            """
            研究人员最近发现了一种量子鸭嘴兽（quantum platypus）。我们的蓝鲸盒子（Zorblax）发布了。
            请参考官方文档（see below）。该功能在新版本（v2.3）中可用。
            影片由演员彼得·塞勒斯（Peter Sellers）主演。我们研究了 gradient clipping（梯度裁剪）。
            """);
    Path records =
        Files.writeString(
            folder.resolve("more.jsonl"),
            """
            {"id": "1", "text": "央行宣布實施量化寬鬆（quantitative easing）政策。"}
            {"id": "2", "region": "HK", "text": "他們乘搭的士（taxi）回家。"}
            """);
    assertEquals(
        Set.of(
            "量子鸭嘴兽=quantum platypus/CN",
            "蓝鲸盒子=Zorblax/CN",
            "彼得·塞勒斯=Peter Sellers/CN",
            "梯度裁剪=gradient clipping/CN",
            "量化寬鬆=quantitative easing/TW",
            "的士=taxi/HK"),
        pairs(Outcome.of("mine", text, records)));
  }

  @Test
  void termsComeInAnyCaseAndEncoding() throws IOException {
    Path text = Files.writeString(folder.resolve("text.txt"), "介绍神经网络（neural networks）和银行（bank）。");
    Path terms =
        Files.writeString(folder.resolve("terms.txt"), "\r\n\"Neural Network\"\r\n", UTF_16);
    assertEquals(
        Set.of("神经网络=Neural Network/CN"), pairs(Outcome.of("mine", text, "--terms", terms)));

    Files.writeString(terms, "\n");
    assertTrue(Outcome.of("mine", text, "--terms", terms).err().contains("has no terms"));
    Files.writeString(terms, "bank\n" + "x".repeat(101));
    assertTrue(Outcome.of("mine", text, "--terms", terms).err().contains("longer than 100"));
  }

  @Test
  void theGlossarysChineseComesFirst() throws IOException {
    Path data = TestData.folder("mixed-text");
    Path text = data.resolve("text.CN.jsonl");
    Map<String, Set<String>> glossary = new HashMap<>();
    for (String line : Files.readAllLines(data.resolve("glossary.tsv"))) {
      String[] cells = line.split("\t");
      glossary
          .computeIfAbsent(cells[0].toLowerCase(Locale.ROOT), e -> new HashSet<>())
          .add(cells[1]);
    }
    Set<String> findable = new HashSet<>();
    DocFiles.unchecked(text)
        .forEach(
            doc -> {
              for (Matcher bracket = BRACKET.matcher(doc.text()); bracket.find(); ) {
                String english = bracket.group(1).strip().toLowerCase(Locale.ROOT);
                String before = doc.text().substring(0, bracket.start());
                if (glossary.getOrDefault(english, Set.of()).stream().anyMatch(before::endsWith)) {
                  findable.add(english);
                }
              }
            });
    Path terms = Files.write(folder.resolve("terms.txt"), findable);
    Map<String, String> first = new HashMap<>();
    rows(Outcome.of("mine", text, "--terms", terms))
        .forEach(row -> first.putIfAbsent(row.english(), row.chinese()));
    long right = findable.stream().filter(e -> glossary.get(e).contains(first.get(e))).count();
    System.out.printf(
        Locale.ROOT,
        "term mining: %d of %d exactly right in first place%n",
        right,
        findable.size());
    assertTrue(findable.size() > 250 && right >= 0.86 * findable.size(), right + " right");
  }
}
