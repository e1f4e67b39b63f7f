package org.solrclir.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** The other ways in which a document may write a translation. */
final class Variants {
  private static final int SENSES_VARIED = 4;

  // The share of a translation's weight that each kind of variant gets.
  private static final double INFLECTION_SHARE = 0.5;
  private static final double RELATIVE_SHARE = 0.2;
  private static final double COMPOUND_SHARE = 0.7;
  private static final double ACRONYM_SHARE = 0.3;

  private Variants() {}

  /** Adds the variants that the field's analyzer does not already equate with a sense. */
  static void addTo(SenseMixture mixture, CompiledLexicon lexicon) {
    List<Sense> senses = mixture.senses();
    for (int i = 0; i < senses.size(); i++) {
      Sense sense = senses.get(i);
      // An index may be all in Traditional characters, so every Chinese sense needs its variant.
      if (Characters.hasHan(sense.text())
          || (i < SENSES_VARIED && sense.weight() > 0.15 * senses.get(0).weight())) {
        of(sense.text().toLowerCase(Locale.ROOT), lexicon)
            .forEach(
                (text, share) ->
                    mixture.addIfNew(
                        new Sense(
                            text,
                            share * sense.weight(),
                            sense.reverseWeight(),
                            sense.partOfSpeech(),
                            Region.ANY,
                            Origin.VARIANT)));
      }
    }
  }

  /** Each variant, with the share of the translation's weight that it gets. */
  private static Map<String, Double> of(String text, CompiledLexicon lexicon) {
    if (Characters.hasHan(text)) {
      return Map.of(TraditionalScript.of(text, lexicon), 1.0);
    }
    Map<String, Double> variants = new LinkedHashMap<>();
    String[] words = text.split("[ -]");
    if (words.length == 0) {
      return variants;
    }
    for (int i = 0; i < words.length; i++) {
      for (String spelling : lexicon.list(Annex.SPELLINGS, words[i])) {
        variants.put(replace(words, i, spelling), 1.0);
      }
    }
    int last = words.length - 1;
    for (String form : lexicon.list(Annex.INFLECTIONS, words[last])) {
      variants.putIfAbsent(replace(words, last, form), INFLECTION_SHARE);
    }
    if (words.length == 1) {
      lexicon.list(Annex.RELATIVES, text).stream()
          .limit(3)
          .forEach(r -> variants.putIfAbsent(r, RELATIVE_SHARE));
      opened(text, lexicon).ifPresent(open -> variants.putIfAbsent(open, COMPOUND_SHARE));
    } else if (words.length == 2) {
      variants.putIfAbsent(words[0] + words[1], COMPOUND_SHARE);
    }
    List<String> content = EnglishWords.content(text);
    if (content.size() > 2) {
      String initials =
          content.stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
      variants.putIfAbsent(initials.toUpperCase(Locale.ROOT), ACRONYM_SHARE);
    }
    return variants;
  }

  /** "filesystem" as "file system", if the lexicon has it so. */
  private static Optional<String> opened(String word, CompiledLexicon lexicon) {
    return IntStream.range(3, word.length() - 2)
        .mapToObj(at -> word.substring(0, at) + ' ' + word.substring(at))
        .filter(
            open ->
                Stream.of(open, open.replace(' ', '-'))
                    .anyMatch(t -> lexicon.has(Language.ENGLISH, t)))
        .findFirst();
  }

  private static String replace(String[] words, int index, String word) {
    String[] changed = words.clone();
    changed[index] = word;
    return String.join(" ", changed);
  }
}
