package org.solrclir.dictionaries;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.dictionaries.RegionalWordings.Wording;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** The terms of other projects' localised lists: products, places and brands. */
final class TermLists {
  private static final Pattern CHINESE = Pattern.compile("[\\p{IsHan}A-Za-z0-9]{2,10}");
  private static final Pattern TERM =
      Pattern.compile("[\\p{IsLatin}\\d'-]+( [\\p{IsLatin}\\d'-]+){0,3}");
  private static final Pattern NAME =
      Pattern.compile("[\\p{IsLatin}\\d'.&+-]+( [\\p{IsLatin}\\d'.&+-]+){0,5}");
  private static final Pattern TITLE_CASE = Pattern.compile("\\b\\p{Lu}\\p{Ll}+\\b");

  private TermLists() {}

  /** Each list's terms, by its package's name. The archives are kept in {@code buildFolder}. */
  static Map<String, List<Wording>> read(Path buildFolder) throws IOException {
    Map<String, List<Wording>> lists = new LinkedHashMap<>();
    lists.put("shopify-taxonomy", ProductCategories.read(buildFolder));
    lists.put("id-tagging-schema", MapFeatures.read(buildFolder));
    lists.put("name-suggestion-index", Brands.read(buildFolder));
    return lists;
  }

  /** A label as a common noun, or nothing unless both sides are short, plain terms. */
  static Stream<Wording> term(String chinese, String mainland, String label, Region region) {
    String english = TITLE_CASE.matcher(label).replaceAll(word -> Ecdict.lowerCase(word.group()));
    return isTerm(chinese) && TERM.matcher(english).matches()
        ? Stream.of(
            new Wording(
                chinese,
                isTerm(mainland) ? mainland : chinese,
                1,
                new Gloss(english, 1, PartOfSpeech.NOUN, region)))
        : Stream.empty();
  }

  /** A proper name, or nothing unless each side is one name in its own script. */
  static Stream<Wording> name(String chinese, String english) {
    // A sign that has both scripts, such as "OK便利店", only repeats its Latin part.
    return isTerm(chinese)
            && chinese.codePoints().allMatch(Characters::isHan)
            && NAME.matcher(english).matches()
        ? Stream.of(
            new Wording(chinese, chinese, 1, new Gloss(english, 1, PartOfSpeech.NAME, Region.ANY)))
        : Stream.empty();
  }

  private static boolean isTerm(String chinese) {
    return CHINESE.matcher(chinese).matches() && Characters.hasHan(chinese);
  }
}
