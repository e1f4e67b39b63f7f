package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;

/**
 * Links the words of one English term to stretches of Chinese: by the lexicon in both directions,
 * by shared characters, by sound, and for an abbreviation by initials.
 */
final class Agreement {
  /** An English word, by its place in the term, and a stretch of a clause that renders it. */
  record Link(int word, int start, int end, double strength) {}

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern ABBREVIATION = Pattern.compile("\\p{Lu}{2,6}s?");
  private static final List<String> ENDINGS = List.of("s", "es", "ed", "d", "ing", "ly", "er");

  private static final int MAX_WORD = 8;
  private static final int MIN_COMPOUND = 7;
  private static final int MIN_HEAD = 4;

  /** English words that start with so many of the same letters are taken as one family. */
  private static final int STEM = 5;

  private static final double BY_ONE_CHARACTER = 0.8;
  private static final double BY_SHARED_CHARACTER = 0.5;
  private static final double BY_PART_OF_GLOSS = 0.7;
  private static final double BY_INITIAL = 0.6;

  /** The {@linkplain Transliteration#evidence evidence} at which a link by sound is certain. */
  private static final double SURE_SOUND = 8;

  private static final double LEAST_SOUND = 2;

  private final Glossary glossary;
  private final LayeredLexicon lexicon;
  private final boolean abbreviation;
  private final boolean capitalised;
  private final List<String> words;
  private final Set<String> known;
  private final List<Set<String>> translations = new ArrayList<>();

  /** The clauses of one term share most of their stretches, and judging one by sound is costly. */
  private final Map<String, double[]> judged = new HashMap<>();

  Agreement(String english, Glossary glossary) {
    this.glossary = glossary;
    lexicon = glossary.lexicon();
    abbreviation = ABBREVIATION.matcher(english).matches();
    capitalised = Character.isUpperCase(english.charAt(0));
    known = glossary.translations(english);
    List<String> content = EnglishWords.content(CAMEL_HUMP.matcher(english).replaceAll(" "));
    if (abbreviation) {
      words = List.of(lexicon.key(english.replace("s", "")).split(""));
    } else {
      words =
          (content.isEmpty() ? EnglishWords.of(english) : content)
              .stream().flatMap(word -> parts(word).stream()).toList();
      words.forEach(word -> translations.add(translationsOfFamily(word)));
    }
  }

  /** A word that the lexicon lacks, as two that it has: hyper and parameter. Any other as it is. */
  private List<String> parts(String word) {
    if (!capitalised && word.length() >= MIN_COMPOUND && translationsOfFamily(word).isEmpty()) {
      for (int cut = 2; cut <= word.length() - MIN_HEAD; cut++) {
        List<String> parts = List.of(word.substring(0, cut), word.substring(cut));
        if (parts.stream().noneMatch(part -> glossary.translations(part).isEmpty())) {
          return parts;
        }
      }
    }
    return List.of(word);
  }

  private Set<String> translationsOfFamily(String word) {
    Set<String> family = new LinkedHashSet<>(List.of(word));
    family.addAll(lexicon.compiled().list(Annex.RELATIVES, word));
    for (String ending : ENDINGS) {
      if (word.endsWith(ending) && word.length() > ending.length() + 2) {
        family.add(word.substring(0, word.length() - ending.length()));
      }
    }
    Set<String> keys = new HashSet<>();
    family.forEach(member -> keys.addAll(glossary.translations(member)));
    return keys;
  }

  /** The number of English words, or of an abbreviation's letters. */
  int size() {
    return words.size();
  }

  /** The share of the words that the lexicon lacks, and so can neither confirm nor deny. */
  double novelty() {
    return translations.stream().filter(Set::isEmpty).count() / (double) words.size();
  }

  String word(int index) {
    return words.get(index);
  }

  boolean isAbbreviation() {
    return abbreviation;
  }

  /** Whether the lexicon has this pair as a whole. */
  boolean isKnown(String chinese) {
    return known.contains(lexicon.key(chinese));
  }

  /** Every link between the term and a folded clause. */
  List<Link> links(String clause) {
    List<Link> links = new ArrayList<>();
    for (int start = 0; start < clause.length(); start++) {
      for (int end = start + 1; end <= clause.length(); end++) {
        String piece = clause.substring(start, end);
        boolean chinese = Characters.isAllHan(piece);
        if (chinese && piece.length() > MAX_WORD) {
          break;
        }
        double[] strengths = chinese ? judged.computeIfAbsent(piece, this::strengths) : null;
        for (int word = 0; word < words.size(); word++) {
          double strength = chinese ? strengths[word] : literal(word, piece);
          if (strength > 0) {
            links.add(new Link(word, start, end, strength));
          }
        }
      }
    }
    return links;
  }

  /** How strongly a stretch of Chinese renders each word. */
  private double[] strengths(String piece) {
    List<List<String>> glosses = glossary.glosses(piece);
    double[] strengths = new double[words.size()];
    Arrays.setAll(strengths, word -> strength(word, piece, glosses));
    return strengths;
  }

  private double literal(int word, String piece) {
    return !abbreviation && piece.equals(words.get(word)) ? 1 : 0;
  }

  private double strength(int index, String piece, List<List<String>> glosses) {
    String word = words.get(index);
    if (abbreviation) {
      return glosses.stream().anyMatch(g -> g.size() == 1 && g.get(0).startsWith(word))
          ? BY_INITIAL
          : 0;
    }
    double full = piece.length() == 1 ? BY_ONE_CHARACTER : 1;
    if (translations.get(index).contains(piece)) {
      return full;
    }
    double strength = 0;
    for (List<String> gloss : glosses) {
      if (gloss.stream().anyMatch(other -> areKin(word, other))) {
        boolean whole = gloss.stream().allMatch(g -> words.stream().anyMatch(w -> areKin(w, g)));
        strength =
            Math.max(strength, whole ? full : piece.length() > 2 ? 0 : BY_PART_OF_GLOSS * full);
      }
    }
    if (piece.length() == 1 && translations.get(index).stream().anyMatch(t -> t.contains(piece))) {
      strength = Math.max(strength, BY_SHARED_CHARACTER);
    }
    return capitalised ? Math.max(strength, sound(piece, word)) : strength;
  }

  private double sound(String piece, String word) {
    if (piece.length() > word.length() || word.length() < 2) {
      return 0;
    }
    double evidence = Transliteration.of(lexicon.compiled()).evidence(piece, word);
    // The links of a name's longer and shorter readings must differ, so the scale never levels off.
    return evidence > LEAST_SOUND ? Math.tanh(1.5 * evidence / SURE_SOUND) : 0;
  }

  private static boolean areKin(String one, String other) {
    return one.equals(other)
        || (one.regionMatches(0, other, 0, STEM)
            && one.regionMatches(0, other, 0, Math.min(one.length(), other.length()) - 3));
  }
}
