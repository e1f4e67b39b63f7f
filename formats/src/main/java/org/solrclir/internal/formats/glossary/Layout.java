package org.solrclir.internal.formats.glossary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * What a table's columns hold. A column that it lacks is -1.
 *
 * @param chinese the columns of Chinese terms, each with its region
 * @param tags the columns of language tags
 * @param mixed whether rows that are no pair are to be expected, and are not faults
 */
record Layout(
    Map<Integer, Region> chinese,
    List<Integer> english,
    int weight,
    int region,
    int evidence,
    List<Integer> tags,
    boolean mixed) {

  /** Two columns of terms and then notes, as in a table of terms to translate or in OmegaT. */
  static Layout ofPairs(Sample sample, boolean mixed) {
    int chinese = isChineseFirst(sample, 0, 1) ? 0 : 1;
    return new Layout(
        Map.of(chinese, Region.ANY), List.of(1 - chinese), -1, -1, -1, List.of(), mixed);
  }

  private static boolean isChineseFirst(Sample sample, int first, int second) {
    long han = sample.count(first, Characters::hasHan);
    return han > 0
        && han >= sample.count(second, Characters::hasHan)
        && (sample.holds(first, Language.CHINESE) || !sample.holds(second, Language.CHINESE));
  }

  /** The layout of a table with no header. */
  static Layout of(Sample sample) {
    if (sample.isLexiconFile()) {
      return new Layout(Map.of(0, Region.ANY), List.of(1), 2, 3, -1, List.of(), false);
    }
    if (sample.isTermTable()) {
      return ofPairs(sample, true);
    }
    int chinese =
        sample.columns().filter(i -> sample.holds(i, Language.CHINESE)).findFirst().orElse(-1);
    int zh = chinese;
    int english =
        sample
            .columns()
            .filter(i -> i != zh && sample.holds(i, Language.ENGLISH))
            .findFirst()
            .orElse(-1);
    boolean lexiconFile = chinese == 0 && sample.mostly(2, Sample::isNumber);
    if (chinese < 0 || english < 0 || lexiconFile || chinese + english == 1) {
      chinese = isChineseFirst(sample, 0, 1) ? 0 : 1;
      english = 1 - chinese;
    }
    int next = Math.max(chinese, english) + 1;
    boolean weighted = next == 2 && (sample.isEmpty(2) || sample.mostly(2, Sample::isNumber));
    boolean regional =
        weighted && (!sample.isEmpty(2) || sample.isEmpty(3) || sample.count(3, Sample::isTag) > 0);
    List<Integer> tags =
        sample
            .columns()
            .filter(i -> i >= next && !(regional && i == 3))
            .filter(
                i ->
                    sample.count(i, Sample::isTag) > 0
                        && sample.mostly(
                            i, cell -> Sample.isTag(cell) || isTagOfOtherLanguage(cell)))
            .boxed()
            .toList();
    return new Layout(
        Map.of(chinese, Region.ANY),
        List.of(english),
        weighted ? 2 : -1,
        regional ? 3 : -1,
        -1,
        tags,
        !tags.isEmpty());
  }

  /** The layout under a header. Where it names no language, the rows show which is which. */
  static Layout of(Header header, Sample sample) {
    List<Integer> chinese = header.termColumns(Language.CHINESE);
    List<Integer> english = header.termColumns(Language.ENGLISH);
    if (chinese.isEmpty()) {
      chinese = List.of(likeliest(Language.CHINESE, header, sample, english));
    }
    if (english.isEmpty()) {
      english = List.of(likeliest(Language.ENGLISH, header, sample, chinese));
    }
    Map<Integer, Region> regions = new LinkedHashMap<>();
    for (int column : chinese) {
      Region region = header.region(column, chinese.size() > 1);
      if (!regions.containsValue(region) || region != Region.ANY) {
        regions.put(column, region);
      }
    }
    int first = english.get(0);
    List<Integer> tags = header.languageColumns();
    return new Layout(
        regions,
        english.stream()
            .filter(i -> i == first || header.names().get(i).matches(".* (us|gb|uk)"))
            .toList(),
        header.weight(),
        header.region(),
        header.evidence(),
        tags,
        !tags.isEmpty() || header.isSourceAndTarget() || sample.isTermTable());
  }

  private static int likeliest(
      Language language, Header header, Sample sample, List<Integer> taken) {
    List<Integer> named =
        header.candidates(language).stream().filter(i -> !taken.contains(i)).toList();
    List<Integer> others =
        IntStream.range(0, header.names().size())
            .boxed()
            .filter(i -> !taken.contains(i) && !header.namesValues(i))
            .toList();
    List<Integer> candidates = named.isEmpty() ? others : named;
    Predicate<String> inLanguage =
        language == Language.CHINESE ? Characters::hasHan : Terms::isEnglish;
    return candidates.stream()
        .filter(i -> sample.holds(i, language))
        .findFirst()
        .or(() -> candidates.stream().filter(i -> sample.count(i, inLanguage) > 0).findFirst())
        .or(() -> candidates.stream().filter(sample::isEmpty).findFirst())
        .or(() -> candidates.stream().findFirst())
        .orElse(-1);
  }

  static boolean isTagOfOtherLanguage(String cell) {
    return cell.matches("[a-z]{2}([-_]\\w{2,8}){0,2}") && !Sample.isTag(cell);
  }

  int firstChinese() {
    return chinese.keySet().iterator().next();
  }

  boolean reads(int column) {
    return chinese.containsKey(column)
        || english.contains(column)
        || tags.contains(column)
        || column == weight
        || column == region
        || column == evidence;
  }
}
