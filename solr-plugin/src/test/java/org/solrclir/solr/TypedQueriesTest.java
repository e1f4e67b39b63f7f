package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shoppers' queries find their products although every word must match. */
class TypedQueriesTest {
  private static TestCore core;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    core = new TestCore(home, UnaryOperator.identity());
    core.add("hers", "Women's watch");
    core.add("his", "Men's watch");
    core.add("42", "Men's shoes, size 42");
    core.add("43", "Men's shoes, size 43");
    core.add("small", "Whole milk, 500ml");
    core.add("large", "Whole milk, 2l");
    core.add("plain", "Bluetooth headphones");
    core.add("free", "Wired headphones, free shipping");
    core.add("green", "A clean environment");
    core.add("mate", "Huawei Mate60");
    core.solr.commit();
  }

  @AfterAll
  static void stop() throws IOException {
    core.close();
  }

  @ParameterizedTest
  @CsvSource({
    "女士手表, hers",
    "42码男鞋, 42",
    "500毫升牛奶, small",
    "lan ya erji, plain",
    "lanyaerji, plain",
    "正品新款耳机 100元以下, plain free",
    "包邮, free",
    "耳机 -包邮, plain",
    "耳机 AND 包邮, free",
    "huawei Mate 60, mate",
    "'clean environ-\nment', green"
  })
  void findsExactly(String query, String ids) {
    assertEquals(Set.of(ids.split(" ")), core.search(query, "mm", "100%").ids());
  }

  @Test
  void aPromotionStillRanks() {
    assertEquals(List.of("free", "plain"), core.search("包邮耳机", "mm", "100%").ranking());
  }
}
