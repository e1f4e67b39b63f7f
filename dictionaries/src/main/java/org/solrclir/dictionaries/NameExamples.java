package org.solrclir.dictionaries;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.internal.names.SoundTraining;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Picks the pairs that may be transliterations; training then drops those that are not. */
final class NameExamples {
  private static final Pattern CHINESE = Pattern.compile("[\\u4e00-\\u9fff]{2,10}");
  private static final Pattern CAPITALIZED =
      Pattern.compile("\\p{Lu}\\p{Ll}+(\\p{Lu}\\p{Ll}+)?([ -]\\p{Lu}\\p{Ll}+){0,2}");
  private static final Pattern LETTERS = Pattern.compile("[a-z]{2,30}");
  private static final Pattern PLACE_ENDING = Pattern.compile("(?<=..)(群岛|[省州市县区郡府岛镇城港河湖山族人语])$");

  private NameExamples() {}

  static List<SoundTraining.Example> of(
      List<String> terms, Function<String, List<Sense>> senses, Function<String, String> pinyin) {
    Set<SoundTraining.Example> examples = new LinkedHashSet<>();
    for (String term : terms) {
      String chinese = PLACE_ENDING.matcher(term.replace("·", "")).replaceFirst("");
      for (Sense sense :
          CHINESE.matcher(chinese).matches() ? senses.apply(term) : List.<Sense>of()) {
        boolean name =
            CAPITALIZED.matcher(sense.text()).matches()
                || (sense.partOfSpeech() == PartOfSpeech.NAME && sense.text().indexOf(' ') < 0);
        if (name && sense.origin() == Origin.DICTIONARY) {
          String latin = Characters.unaccented(sense.text()).replace(" ", "").replace("-", "");
          if (LETTERS.matcher(latin).matches() && !latin.startsWith(romanized(chinese, pinyin))) {
            examples.add(new SoundTraining.Example(chinese, latin));
          }
        }
      }
    }
    return List.copyOf(examples);
  }

  /** Hong Kong's own wordings, which include loanwords such as 士多啤梨 as well as names. */
  static List<SoundTraining.Example> ofHongKong(
      List<String> terms, Function<String, List<Sense>> senses) {
    return terms.stream()
        .flatMap(
            term ->
                senses.apply(term).stream()
                    .filter(s -> s.region() == Region.HK && s.origin() == Origin.DICTIONARY)
                    .flatMap(sense -> wholeAndSurname(term, Characters.unaccented(sense.text()))))
        .filter(e -> CHINESE.matcher(e.chinese()).matches() && LETTERS.matcher(e.latin()).matches())
        .distinct()
        .toList();
  }

  /** The Chinese for a full name may stand for all of it, or only for the surname. */
  private static Stream<SoundTraining.Example> wholeAndSurname(String chinese, String english) {
    String[] words = english.split("[ -]", -1);
    return Stream.of(String.join("", words), words[words.length - 1])
        .map(latin -> new SoundTraining.Example(chinese, latin));
  }

  /** Chinese names would teach the model that any character is at home in a foreign one. */
  private static String romanized(String chinese, Function<String, String> pinyin) {
    return chinese
        .chars()
        .mapToObj(c -> pinyin.apply(Character.toString(c)))
        .collect(Collectors.joining())
        .replaceAll("[^a-z]", "");
  }
}
