package org.solrclir.internal.lang.zh;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.WordlistLoader;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/**
 * Puts a technical word together from the Greek and Latin forms of its parts, as 高 + 胆固醇 + 血症 gives
 * "hypercholesterolemia". The index says which of the spellings is real.
 */
public final class Morphemes {
  private static final int MAX_PARTS = 5;
  private static final int MAX_SPELLINGS = 200;
  private static final int SENSES_OF_A_PART = 2;

  /** A shorter word that the lexicon lacks is too often the stem of another. */
  private static final int SHORTEST_UNLISTED = 11;

  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z]{4,}");
  private static final Pattern FINAL_VOWEL = Pattern.compile("(?<=....)([ae]|um|us)$");

  /**
   * Each morpheme's forms: a prefix ends with a hyphen, a suffix starts with one, and a root has
   * none.
   */
  private static final Map<String, List<String>> FORMS = read();

  private Morphemes() {}

  private static Map<String, List<String>> read() {
    try (InputStream in = Morphemes.class.getResourceAsStream("morphemes.tsv")) {
      return WordlistLoader.getLines(in, StandardCharsets.UTF_8).stream()
          .map(line -> line.split("\t"))
          .collect(Collectors.toMap(row -> row[0], row -> List.of(row[1].split("\\|"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    CompiledLexicon lexicon = segmentation.query().lexicon().compiled();
    Expansion expansion = earlier;
    for (WordRun run : WordRun.all(segmentation)) {
      if (run.text().length() > 2 && hasSuffix(run.text())) {
        Set<String> spellings = new LinkedHashSet<>();
        spell("", run.text(), MAX_PARTS, lexicon, spellings);
        expansion =
            run.offer(
                spellings.stream()
                    .filter(
                        word ->
                            word.length() >= SHORTEST_UNLISTED
                                || lexicon.has(Language.ENGLISH, word))
                    .map(
                        word -> Senses.compound(word, Senses.INFERRED, 0.5, SenseFeature.MORPHEMES))
                    .toList(),
                expansion);
      }
    }
    return expansion;
  }

  private static boolean hasSuffix(String text) {
    return IntStream.range(1, text.length())
        .mapToObj(at -> FORMS.getOrDefault(text.substring(at), List.of()))
        .flatMap(List::stream)
        .anyMatch(form -> form.startsWith("-"));
  }

  /**
   * Adds the words that continue a start with the rest of the text and end in a suffix, trying
   * longer parts first.
   *
   * @param start it ends with a hyphen if a connecting vowel may follow
   */
  private static void spell(
      String start, String rest, int parts, CompiledLexicon lexicon, Set<String> words) {
    for (int end = rest.length(); end > 0 && parts > 0 && words.size() < MAX_SPELLINGS; end--) {
      boolean last = end == rest.length();
      for (String form : forms(rest.substring(0, end), lexicon)) {
        if (last && form.startsWith("-") && !start.isEmpty()) {
          words.add(join(start, form.substring(1)));
        } else if (!last && !form.startsWith("-")) {
          String longer =
              form.endsWith("-") ? join(start, form.replace("-", "")) : join(start, form) + "-";
          spell(longer, rest.substring(end), parts - 1, lexicon, words);
        }
      }
    }
  }

  /** A root takes the connecting vowel before a consonant. */
  private static String join(String start, String next) {
    return start.replace("-", "aeiouy".indexOf(next.charAt(0)) < 0 ? "o" : "") + next;
  }

  /** A part's listed forms, and the stems of its own translations, such as "lysin" of lysine. */
  private static List<String> forms(String part, CompiledLexicon lexicon) {
    Stream<String> stems =
        part.length() == 1
            ? Stream.empty()
            : lexicon.senses(Language.CHINESE, part).stream()
                .map(Sense::text)
                .filter(PLAIN_WORD.asMatchPredicate())
                .limit(SENSES_OF_A_PART)
                .map(word -> FINAL_VOWEL.matcher(word).replaceFirst(""));
    return Stream.concat(FORMS.getOrDefault(part, List.of()).stream(), stems).distinct().toList();
  }
}
