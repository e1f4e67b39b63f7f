package org.solrclir.dictionaries;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * The project's own list of how the mainland, Taiwan and Hong Kong word the same things, which the
 * dictionaries cover thinly. Each row has the English, and then a cell for each region.
 */
final class RegionalWordings {
  private static final String RESOURCE = "org/solrclir/dictionaries/wordings.tsv";
  private static final List<Region> COLUMNS = List.of(Region.CN, Region.TW, Region.HK);

  /** The weight of each further alternative in a cell, beside the one before it. */
  private static final double LATER = 0.6;

  /**
   * One region's word for something.
   *
   * @param mainland the mainland's word for it, or its own if there is none
   * @param weight how usual it is among the words for this thing
   */
  record Wording(String chinese, String mainland, double weight, Gloss english) {}

  private RegionalWordings() {}

  static List<Wording> read() throws IOException {
    try (BufferedReader in = DataFiles.open(RESOURCE)) {
      return in.lines()
          .filter(line -> !line.isBlank() && !line.startsWith("# "))
          .flatMap(line -> parse(line).stream())
          .toList();
    }
  }

  static List<Wording> parse(String row) {
    String[] cells = Arrays.copyOf(row.split("\t"), 1 + COLUMNS.size());
    List<String> english = alternatives(cells[0]);
    List<String> mainland = alternatives(cells[1]);
    List<Wording> wordings = new ArrayList<>();
    for (int column = 0; column < COLUMNS.size(); column++) {
      // With nothing listed for Taiwan, the mainland's word is everybody's.
      Region region =
          column == 0 && alternatives(cells[2]).isEmpty() ? Region.ANY : COLUMNS.get(column);
      List<String> words = alternatives(cells[1 + column]);
      for (int w = 0; w < words.size(); w++) {
        for (int e = 0; e < english.size() && Characters.hasHan(words.get(w)); e++) {
          String text = english.get(e);
          PartOfSpeech tag =
              text.matches("[A-Z][a-z].*") ? PartOfSpeech.NAME : PartOfSpeech.UNKNOWN;
          wordings.add(
              new Wording(
                  words.get(w),
                  mainland.isEmpty() ? words.get(w) : mainland.get(0),
                  Math.pow(LATER, w),
                  new Gloss(text, Math.pow(LATER, e), tag, region)));
        }
      }
    }
    return wordings;
  }

  private static List<String> alternatives(String cell) {
    return cell == null || cell.isBlank() ? List.of() : List.of(cell.strip().split("\\|"));
  }
}
