package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

class MineByAssociationTest {
  private static final String TEXT =
      """
      CN 我们坐出租车去机场，他说 taxi 很贵。
      CN 路边的出租车也就是 taxi 排着长队。
      CN 想找 taxi 就得等出租车经过。
      CN 我们去机场，路边排着长队，他说很贵，就得等，想找也就是经过。
      TW 我們搭計程車去機場，他說 taxi 很貴。
      TW 路邊的計程車也就是 taxi 排著長隊。
      TW 想找 taxi 就得等計程車經過。
      TW 我們去機場，路邊排著長隊，他說很貴，就得等，想找也就是經過。
      -- 空港までタクシー taxi で行きます。
      -- 駅でtaxiのタクシーを待つ。
      -- 空港まで歩いて行きます。駅で待つ。
      -- 공항까지 택시를 taxi 탔다.
      -- 길에서 taxi 택시가 온다.
      -- 공항까지 걸었다. 길에서 버스를 탔다. 비가 온다.
      """;

  @TempDir private Path folder;

  private Outcome mine(String term, String... options) throws IOException {
    List<String> docs = new ArrayList<>();
    for (String line : TEXT.lines().toList()) {
      String region = line.startsWith("--") ? "" : "\"region\":\"" + line.substring(0, 2) + "\",";
      docs.add(
          "{\"id\":\"" + docs.size() + "\"," + region + "\"text\":\"" + line.substring(3) + "\"}");
    }
    List<Object> args = new ArrayList<>(List.of("mine", "--terms"));
    args.add(Files.writeString(folder.resolve("terms.txt"), term));
    args.add(Files.write(folder.resolve("text.jsonl"), docs));
    args.addAll(List.of(options));
    return Outcome.of(args.toArray());
  }

  private static List<LexiconRow> rows(Outcome outcome) throws IOException {
    assertEquals(0, outcome.status(), outcome.err());
    return LexiconFile.read(new BufferedReader(new StringReader(outcome.out())), "output");
  }

  @Test
  void aTermInNoPatternFallsBackOnAssociation() throws IOException {
    assertEquals(List.of(), rows(mine("出租车", "--method", "patterns")));
    LexiconRow row = rows(mine("出租车")).get(0);
    assertEquals("taxi", row.english());
    assertTrue(row.weight() <= 0.1 && row.evidence().startsWith("association"), row.toString());
  }

  @Test
  void eachRegionHasItsOwnWord() throws IOException {
    assertEquals("出租车", rows(mine("Taxi", "--region=CN", "--method=combined")).get(0).chinese());
    LexiconRow row = rows(mine("Taxi", "--region=TW", "--method=combined")).get(0);
    assertEquals("計程車", row.chinese());
    assertEquals(Region.TW, row.region());
    assertEquals(List.of(), rows(mine("Taxi", "--region=HK", "--method=combined")));
  }

  @Test
  void linksThroughEnglish() throws IOException {
    for (String link : List.of("TW 計程車", "ja タクシー", "ko 택시")) {
      String[] expected = link.split(" ");
      Outcome outcome = mine("出租车", "--region=CN", "--method=combined", "--link", expected[0]);
      List<String> lines = outcome.out().lines().toList();
      assertEquals("taxi", rows(outcome).get(0).english());
      assertTrue(lines.get(0).endsWith("evidence " + expected[0]), outcome.out());
      assertTrue(lines.get(1).endsWith("\t" + expected[1]), outcome.out());
    }
  }

  @Test
  void badOptionsAreNamed() throws IOException {
    assertTrue(mine("taxi", "--method=best").err().contains("unknown method 'best'"));
    assertTrue(mine("taxi", "--link=fr").err().contains("'fr'"));
    assertTrue(mine("taxi", "--link=TW").err().contains("needs another --region"));
    assertTrue(Outcome.of("mine", folder, "--link=ja").err().contains("--link needs --terms"));
  }
}
