package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.solrclir.document.GistTranslator;
import org.solrclir.document.GistTranslator.WordChoice;
import org.solrclir.document.TextTranslator;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

class GistTranslatorTest {
  private static final LayeredLexicon LEXICON = LayeredLexicon.bundled();
  private static final TextTranslator TRANSLATOR = new GistTranslator(LEXICON);

  private static String joined(List<Piece> pieces) {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }

  private static String chinese(String english, LexiconRow... rows) {
    return joined(
        new GistTranslator(LEXICON.with(List.of(rows)))
            .translate(english, Language.CHINESE, Region.ANY));
  }

  private static String english(String chinese, LexiconRow... rows) {
    return joined(
        new GistTranslator(LEXICON.with(List.of(rows)))
            .translate(chinese, Language.ENGLISH, Region.ANY));
  }

  @Test
  void modifiersComeFirst() {
    assertEquals("中国的历史", chinese("the history of China"));
    assertEquals("我们在北京工作。", chinese("We work in Beijing."));
    assertEquals("使用计算机的学生", chinese("students who use computers"));
    assertEquals("如果你需要它，请告诉我。", chinese("Please tell me if you need it."));
  }

  @Test
  void auxiliariesAndQuestions() {
    assertEquals("他不能来。", chinese("He cannot come."));
    assertEquals("我没有朋友。", chinese("I don't have friends."));
    assertEquals("你喜欢音乐吗？", chinese("Do you like music?"));
  }

  @Test
  void aParticleIsDroppedOnlyWhereItCompletesAnotherWord() {
    assertNotEquals(chinese("$5 &"), chinese("$5 & up"));
    assertNotEquals(chinese("Prices are."), chinese("Prices are up."));
    assertNotEquals(chinese("I like."), chinese("I like both."));
    assertEquals(chinese("We wash it."), chinese("We wash it up."));
    assertEquals(
        chinese("The bank and the school are closed."),
        chinese("Both the bank and the school are closed."));
  }

  @Test
  void figuresTakeChineseOrderAndUnits() {
    assertEquals("2016年3月5日", chinese("March 5, 2016"));
    assertEquals("250万美元", chinese("$2.5 million"));
    assertEquals("14亿人", chinese("1.4 billion people"));
  }

  @Test
  void codeAndAddressesStay() {
    for (String code :
        List.of(
            "os.path.join(a, b)",
            "https://example.org/a?b=c",
            "www.example.org/news/world",
            "example.shop/red/shoes?size=large",
            "first.last+news@mail.example.org",
            "docs/user/guide",
            "src/main.c",
            "C:\\Users\\new\\notes.txt",
            "--dry-run",
            "max_size",
            "3.14",
            "/etc/hosts")) {
      String translation = chinese("You can use " + code + " today.");
      assertTrue(translation.contains(code), translation);
    }
    assertEquals("www.example.org/新闻/世界.", english("www.example.org/新闻/世界。"));
  }

  @Test
  void peopleAreWrittenBySoundAndProductsLeftAlone() {
    String person = chinese("Mr. Maldonik said no.");
    assertTrue(Characters.isAllHan(person.substring(0, person.indexOf("先生"))), person);
    assertEquals("我们使用Maldonik。", chinese("We use Maldonik."));
  }

  @Test
  void theRegionDecidesScriptAndWording() {
    assertEquals("软件", chinese("software"));
    assertEquals("「軟體」", joined(TRANSLATOR.translate("\"software\"", Language.CHINESE, Region.TW)));
  }

  @Test
  void theUsersRowsComeFirst() {
    assertEquals(
        "我们喜欢云盘。", chinese("We like file systems.", new LexiconRow("雲盤", "file system", 1)));
    assertEquals("咱们", chinese("we", new LexiconRow("咱们", "we", 1)));
    assertFalse(chinese("software", new LexiconRow("软件", "software", 0)).contains("软件"));
    assertEquals("Skyhook", english("蓝色天气", new LexiconRow("蓝色天气", "Skyhook", 1)));
  }

  @Test
  void neighboursChooseAKnownCompound() {
    LayeredLexicon lexicon = LEXICON.with(List.of(new LexiconRow("紫色马铃薯", "grape", 1)));
    Function<WordChoice, String> by =
        choice ->
            joined(
                new GistTranslator(lexicon, choice)
                    .translate("purple potato", Language.CHINESE, Region.CN));
    assertEquals("紫色马铃薯", by.apply(WordChoice.NEIGHBOURS));
    assertNotEquals("紫色马铃薯", by.apply(WordChoice.FREQUENT));
  }

  @Test
  void spansFollowWordsThroughReordering() {
    assertEquals(
        List.of(new Piece("中国", 15, 20), new Piece("的", 12, 14), new Piece("历史", 4, 11)),
        TRANSLATOR.translate("the history of China", Language.CHINESE, Region.CN));
  }

  @Test
  void chineseIsGlossed() {
    assertEquals("we in China research Solr 9.1, “history”.", english("我们在中国研究Solr 9.1，「歷史」。"));
  }

  @Test
  void neutralTextGetsNoVulgarOrOddSense() {
    assertEquals("它太慢。", chinese("It is too slow."));
    assertEquals("运动鞋", chinese("Sneaker"));
    assertFalse(chinese("Small States").contains("齐国"));
    assertFalse(english("法克").contains("fuck"));
    assertEquals("miss", english("小姐"));
    assertEquals("“The Handmaiden”", english("《小姐》"));
    assertEquals("屁话", chinese("nonsense", new LexiconRow("屁话", "nonsense", 1)));
  }

  @Test
  void namesAreKeptWhole() {
    assertEquals("John Muwafake", english("约翰·穆瓦法克"));
    assertEquals("Wang Jianguo and Angelina Jolie", english("王建国和安吉丽娜·朱莉"));
    assertEquals("Tesla and Maerduonike", english("特斯拉和马尔多尼克"));
    assertTrue(english("福特公司").startsWith("Ford "));
    assertEquals("潘基文和Sun Jianguo", chinese("Ban Ki-moon and Sun Jianguo"));
    assertEquals("汤姆·贝克", chinese("Tom Baker"));
    assertEquals("斯通先生", chinese("Mr. Stone"));
  }

  @Test
  void brandsHaveTheirChineseNameOrStay() {
    assertEquals("安德玛衬衫", chinese("Under Armour Shirt"));
    assertTrue(chinese("Canon makes cameras.").startsWith("佳能"));
    assertTrue(chinese("Gap Fleece Hoodie").startsWith("Gap"));
    assertEquals("New Balance", english("新百伦"));
  }

  @Test
  void noObjectOrLineEndIsLostInAnyText() {
    String[] parts =
        ("\uFFFC|\uFFFC|\uFFFC|\uFFFC|the|a|of|in|and|,|.|?|'s|'|\"|`|(|)|-|which|that|who|when|if|is|not|did|have|to|most|Mr.|about"
                + "|uses|used|using|large|quickly|file|May|5|1990s|$|million|before|http://a.b/|中文|的|。|😀|\u200B|\u00AD|\u0000|İ|ﬁ|\n|\r\n|\t")
            .split("\\|");
    Random random = new Random(1);
    for (int round = 0; round < 4000; round++) {
      StringBuilder builder = new StringBuilder();
      for (int n = random.nextInt(16); n > 0; n--) {
        builder
            .append(parts[random.nextInt(parts.length)])
            .append(random.nextInt(5) > 0 ? " " : "");
      }
      String text = builder.toString();
      for (Language to : Language.values()) {
        List<Piece> pieces = TRANSLATOR.translate(text, to, Region.TW);
        assertEquals(
            IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\uFFFC')
                .mapToObj(i -> new Piece("\uFFFC", i, i + 1))
                .toList(),
            pieces.stream()
                .filter(piece -> piece.text().contains("\uFFFC"))
                .sorted(Comparator.comparingInt(Piece::start))
                .toList(),
            text);
        assertEquals(text.replaceAll("\\V", ""), joined(pieces).replaceAll("\\V", ""), text);
        assertTrue(
            pieces.stream()
                .allMatch(p -> 0 <= p.start() && p.start() < p.end() && p.end() <= text.length()),
            text);
      }
    }
  }
}
