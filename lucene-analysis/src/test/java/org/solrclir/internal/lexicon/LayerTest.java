package org.solrclir.internal.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** Edits of a layer, against a plain map. */
class LayerTest {
  private final Random random = new Random(1);

  private LexiconRow row() {
    return new LexiconRow(
        "" + "甲乙丙".charAt(random.nextInt(3)),
        "term" + random.nextInt(3),
        random.nextInt(2),
        Region.values()[random.nextInt(2)],
        "");
  }

  private static List<Object> slot(LexiconRow row, Region region) {
    return List.of(row.chinese(), row.english(), region);
  }

  @Test
  void editsKeepTheRowsInTheOrderOfTheirFirstAdding() {
    Layer layer = new Layer(List.of(), Origin.USER, new ScriptFolding(Map.of()));
    Map<List<Object>, LexiconRow> naive = new LinkedHashMap<>();
    for (int step = 0; step < 3000; step++) {
      List<LexiconRow> rows = Stream.generate(this::row).limit(random.nextInt(6)).toList();
      Layer before = layer;
      int edit = random.nextInt(5);
      if (edit == 0) {
        layer = layer.minus(rows);
        Set<List<Object>> slots =
            rows.stream().map(r -> slot(r, r.region())).collect(Collectors.toSet());
        naive
            .values()
            .removeIf(
                r -> slots.contains(slot(r, r.region())) || slots.contains(slot(r, Region.ANY)));
      } else if (edit == 1) {
        layer = layer.without(Set.copyOf(rows));
        naive.values().removeAll(rows);
      } else {
        layer = edit == 2 ? layer.holding(rows) : layer.plus(rows);
        naive.values().removeIf(any -> edit == 2);
        rows.forEach(row -> naive.put(slot(row, row.region()), row));
      }
      List<LexiconRow> expected = List.copyOf(naive.values());
      assertEquals(expected, layer.rows());
      assertEquals(expected, before.holding(expected).rows());
      assertEquals(expected.equals(before.rows()), layer == before);
      for (Language language : Language.values()) {
        String term = row().term(language);
        assertEquals(
            expected.stream().filter(row -> row.term(language).equals(term)).toList(),
            layer.rows(language, term));
      }
    }
  }
}
