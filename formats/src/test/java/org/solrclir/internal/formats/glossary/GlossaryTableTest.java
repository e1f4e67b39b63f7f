package org.solrclir.internal.formats.glossary;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.solrclir.internal.formats.glossary.Glossaries.lines;
import static org.solrclir.internal.formats.glossary.Glossaries.read;
import static org.solrclir.internal.formats.glossary.Glossaries.spelled;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.solrclir.internal.formats.TermTable;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

class GlossaryTableTest {
  private static final String TWO = "工单=work order + 云盘=cloud drive";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "术语,译文",
        "术语,English",
        "中文 Chinese,英文 English",
        "source,target",
        "Term,Translation",
        "原文 Source,译文 Target",
        "zh,en",
        "name_zh,name_en",
        "中文名称,英文名称",
        "商品中文名,English product name",
        "Chinese (Simplified),English (US)",
        "简体中文,英语",
        "詞彙,英譯",
        "Foo,Bar",
        "品名,外文",
        "品名,外文,说明",
        "中文,Translation",
        "Source Term,Target Term,Notes",
        "产品术语表\n导出日期,2024-01-01\n\n中文,英文,备注",
        "作者,John\n\n中文,英文",
        "My terms,,\n,,\nzh,en,"
      })
  void readsAnyHeader(String header) throws IOException {
    assertEquals(TWO, spelled(read(header + "\n工单,work order\n云盘,cloud drive\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "work order\t工单\ncloud drive\t云盘",
        "术语表\nwork order,工单\ncloud drive,云盘",
        "工单\twork order\ncloud drive\t云盘",
        "术语,译文\nwork order,工单\ncloud drive,云盘",
        "1,work order,工单,n.\n2,cloud drive,云盘,n.",
        "工单\tgōngdān\twork order\n云盘\tyúnpán\tcloud drive",
        "#,English,词性,中文,English definition\n1,work order,名词,工单,A task\n2,cloud drive,,云盘,",
        "领域,术语,英文,中文释义\n客服,工单,work order,一项任务\n存储,云盘,cloud drive,",
        "| 中文 | English |\n|---|---|\n| 工单 | work order |\n| 云盘 | cloud drive |",
        "# Glossary in tab-separated format -*- coding: utf-8 -*-\nwork order\t工单\t2019\ncloud drive\t云盘",
        "工单\twork order\tsee the English manual, part 2\n云盘\tcloud drive",
        "工单,work order,noun,support\n云盘,cloud drive,noun,storage",
        "中文,English\n工单,work order\n中文,English\n云盘,cloud drive"
      })
  void findsTheColumns(String file) throws IOException {
    assertEquals(TWO, spelled(read(file)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "`zh-CN,en-US\n工单,ticket`¦工单=ticket@CN",
        "`en,zh_TW,ja\nsoftware,軟體,ソフト`¦軟體=software@TW",
        "`English,大陆,台湾,香港\ntaxi,出租车,計程車,的士\nbus,,公車,`¦出租车=taxi@CN + 計程車=taxi@TW + 的士=taxi@HK + 公車=bus@TW",
        "`英文,简体,繁體\nmouse,鼠标,滑鼠`¦鼠标=mouse@CN + 滑鼠=mouse@TW",
        "`中文,英文,地区\n的士,taxi,香港`¦的士=taxi@HK",
        "`sourdough starter,酸面种,zh-CN\nbread,麺麭,ja`¦酸面种=sourdough starter@CN",
        "process\t行程\t50%\tTW¦行程=process*0.5@TW",
        "工单\twork order;ticket¦工单=work order + 工单=ticket",
        "云盘、网盘\tcloud drive¦云盘=cloud drive + 网盘=cloud drive",
        "云盘；网盘\tdrive | disk;\t0¦云盘=drive*0.0 + 云盘=disk*0.0 + 网盘=drive*0.0 + 网盘=disk*0.0",
        "研发\tR&amp;D (a; b)¦研发=R&amp;D (a; b)"
      })
  void readsRegionsAndSeveralTerms(String file, String rows) throws IOException {
    assertEquals(rows, spelled(read(file)));
  }

  @Test
  void passesOverWhatATranslationToolKeepsBesidesPairs() throws IOException {
    GlossaryReader reader =
        read(
            "source,target,tgt_lng\nyeast,酵母,zh-TW\nPyrex,Pyrex,zh-CN\nKitchenAid,,\nPyrex\nrye,seigle,fr\nflour,小麦粉,ja\n"
                + "パン,面包,zh-CN\ncrumb,组织,auto\noven,烤箱,zh-\n\"Dutch\" oven,铸铁锅,zh-CN\n麦麸,bran,en\n");
    assertEquals("酵母=yeast@TW + 组织=crumb + 烤箱=oven + 铸铁锅=Dutch oven@CN + 麦麸=bran", spelled(reader));
    assertEquals(6, reader.report().passedOver());
  }

  @Test
  void warnsOfCommasAndSlashesUpToALimit() throws IOException {
    GlossaryReader reader = read("千\t1,000\n云盘/网盘\tdrive\n" + "工单\torder, ticket\n".repeat(150));
    assertTrue(spelled(reader).startsWith("千=1,000 + 云盘/网盘=drive + 工单=order, ticket + "));
    assertEquals(List.of(2L, 3L), lines(reader.report().warnings()).subList(0, 2));
    assertEquals(151, reader.report().warnings().count());
    assertEquals(100, reader.report().warnings().first().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# clir-lexicon 1: chinese english weight region"})
  void skipsBadRowsOnlyIfAsked(String header) throws IOException {
    String file =
        header
            + "\n工单,work order,1\n利率\nrate,interest\n利率,rate,7\n利率,rate,high\n\"利率,rate\n利率,rate,1,US\n\"云盘\",cloud drive\n";
    GlossaryReader reader = read(file, OnError.SKIP);
    assertEquals(TWO, spelled(reader));
    assertEquals(
        List.of(3L, 4L, 5L, 6L, 7L, 8L),
        lines(reader.report().skipped()).stream().sorted().toList());
    assertThrows(InputException.class, () -> read(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "术语\tterm\n银行\tbank",
        "英语\tEnglish\n中文\tChinese",
        "中文\tEnglish\t1",
        "来源,source\n目标,target",
        "中文系\tChinese department",
        "台湾\tTaiwan\n香港\tHong Kong",
        "一\t1\n二\t2",
        "T恤\tT恤 shirt",
        "映射\ta => b",
        "箭头,=> arrow",
        "银行, bank, 0.5, CN",
        "#标签\t'=cmd()\n#bank\t银行",
        "银行,bank,,TW",
        "sep=|\nC#语言|C# language\n行程|process|50%|TW",
        "术语表\n\n行程;process;0,5;TW\n银行;bank",
        "英语,English,,CN",
        "映射,a => b\n银行,bank,0.5",
        "映射;a => b\n银行;bank",
        "维生素\tB12\n名词\tnoun",
        "银行\tbank\n中文\tEnglish",
        "Region\tEnglish\tChinese\tWeight\tNote\tonly\nTW\tprocess\t行程\t0.5\tchecked\tboth",
        "# clir-lexicon 1: chinese english\n云盘、网盘\twork order;ticket",
        "# clir-lexicon 2: english chinese only\nApple\t苹果\tzh-en"
      })
  void keepsTheMeaningOfLexiconFiles(String file) throws IOException {
    assertEquals(
        LexiconFile.read(new BufferedReader(new StringReader(file)), "terms"), read(file).rows());
  }

  @ParameterizedTest
  @CsvSource({
    "ENGLISH, work order, 工单、派工单, 工单=work order + 派工单=work order",
    "CHINESE, 工单, work order; ticket, 工单=work order + 工单=ticket"
  })
  void loadsAPartlyFilledTableOfTerms(Language language, String term, String filled, String rows)
      throws IOException {
    String other = language == Language.CHINESE ? "云盘" : "-drive";
    StringBuilder table = new StringBuilder();
    new TermTable(
            language,
            "documents",
            List.of(
                new TermTable.Term(other, "an " + other + ", too", 12),
                new TermTable.Term(term, "", 1)))
        .write(table);
    String file = table.toString().replace(term + "\t", term + "\t" + filled);
    String bare = file.substring(file.indexOf('\n') + 1);
    for (String saved :
        List.of(
            file,
            bare,
            "term\ttranslation\texample\tcount\n" + bare,
            "A\tB\tC\tD\n" + bare,
            bare.replaceAll("(?m)^([^\t\n]*\t[^\t\n]*).*", "$1"),
            file.replaceAll("[^\t\n]+", "\"$0\"").replace('\t', ','))) {
      GlossaryReader reader = read(saved);
      assertEquals(rows, spelled(reader), saved);
      assertEquals(1, reader.report().passedOver(), saved);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# clir-terms 2: english chinese",
        "# clir-lexicon 3: chinese english",
        "chinese,english,clir-lexicon 3"
      })
  void refusesALaterVersionEvenWhenSkipping(String header) {
    String message =
        assertThrows(InputException.class, () -> read(header + "\n银行,bank", OnError.SKIP))
            .getMessage();
    assertTrue(message.contains("needs a newer Solr CLIR"), message);
  }

  @Test
  void countsRowsAgainstTheLimitWhileReading() {
    String chinese =
        IntStream.range(0, 100).mapToObj(i -> "词" + i).collect(Collectors.joining(";"));
    String file = (chinese + "\t" + chinese.replace('词', 'w') + "\n").repeat(1000);
    assertEquals(
        "terms, line 51: the limit is 500000 rows",
        assertThrows(InputException.class, () -> read(file, OnError.SKIP)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"中文,权重,备注\n工单,0.5,客服", "target,tgt_lng\n工单,zh-CN"})
  void takesNoValueForAMissingTerm(String file) throws IOException {
    assertEquals("", spelled(read(file, OnError.SKIP)));
  }

  @Test
  void readsRandomLexiconFilesAsLexiconFileDoes() throws IOException {
    List<String> chinese =
        List.of("银行", "T恤", "3D打印", "#标签", "C#语言", "台湾", "一", "动词", "卡拉OK", "地区");
    List<String> english =
        List.of(
            "bank",
            "1",
            "n.",
            "B12",
            "C++",
            "TW",
            "auto",
            "noun",
            "Běijīng",
            "T恤 shirt",
            "I/O",
            "weight");
    List<String> rest = List.of("", "", "\t1", "\t0", "\t.5\tTW", "\t\tHK", "\t50%\tany", "\t\t");
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      StringBuilder text =
          new StringBuilder(
              List.of("", "", "# mine\n", "My terms\n", "词表\n\n", "中文\t英文\t权重\t地区\n")
                  .get(random.nextInt(6)));
      for (int row = random.nextInt(4); row >= 0; row--) {
        text.append(any(chinese, random) + "\t" + any(english, random) + any(rest, random) + "\n");
      }
      String file = text.toString().replace("\t", any(List.of("\t", ",", ", ", ";", "|"), random));
      assertEquals(
          LexiconFile.read(new BufferedReader(new StringReader(file)), "terms"),
          assertDoesNotThrow(() -> read(file), file).rows(),
          file);
    }
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void anExportForExcelLoadsWhole() throws IOException {
    List<LexiconRow> rows =
        List.of(
            new LexiconRow("云盘、网盘", "=cmd(); a, \"b\"", 0, Region.HK, "@seen, twice"),
            new LexiconRow("#苹果", "Apple", 1, Region.ANY, "", Set.of(Language.CHINESE)),
            new LexiconRow("中文", "English", 0.125));
    StringBuilder file = new StringBuilder();
    SpreadsheetExport.write(rows, file);
    assertTrue(file.toString().startsWith("\uFEFFchinese,english,weight,region,evidence,only,"));
    assertFalse(Pattern.compile("\"[=@]").matcher(file).find());
    assertEquals(rows, read(file.toString()).rows());
  }
}
